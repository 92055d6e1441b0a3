import { array, CodecError } from "@bytefit/core";
import { u16be } from "@bytefit/endian";

const Groups = /* @__PURE__ */ array(u16be, 8);

/** RFC 5952: the longest run of two or more zero groups, the first of equals, becomes `::`. */
function formatIpv6(address: Uint8Array): string {
  const groups = Groups.decode(address).map((group) => group.toString(16));
  const text = `:${groups.join(":")}:`;
  const [longest] = (text.match(/:(?:0:){2,}/g) ?? []).sort((a, b) => b.length - a.length);
  return (longest ? text.replace(longest, "::") : text).replace(/^:(?!:)|(?<!:):$/g, "");
}

/** The usual text of an IPv4, MAC or IPv6 address, which its length tells apart. */
export function formatAddress(address: Uint8Array): string {
  if (address.length === 4) return address.join(".");
  if (address.length === 16) return formatIpv6(address);
  if (address.length === 6) {
    return Array.from(address, (byte) => byte.toString(16).padStart(2, "0")).join(":");
  }
  throw new CodecError("invalid-value", `an address has 4, 6 or 16 bytes, got ${address.length}`);
}
