import { bytes, CodecError, type Input, internetChecksum, struct, u8 } from "@bytefit/core";
import { u16be, u32be } from "@bytefit/endian";
import { IpProtocol, type Ipv4Option } from "./ipv4.ts";
import type { ExtensionHeaderInput } from "./ipv6-extensions.ts";
import { remainder } from "./trailer.ts";
import { Udp } from "./udp.ts";

/** What a UDP or TCP checksum takes from the IP header. Any `Ipv4` or `Ipv6` value will do. */
export interface PseudoHeader {
  readonly source: Uint8Array;
  readonly destination: Uint8Array;
  readonly protocol: number;
  readonly options?: readonly Input<typeof Ipv4Option>[];
  readonly extensionHeaders?: readonly ExtensionHeaderInput[];
}

// The sum does not depend on the order of its words, so IPv4 shares IPv6's layout.
const covered = (size: number) =>
  struct({
    source: bytes(size),
    destination: bytes(size),
    length: u32be,
    protocol: u16be,
    segment: remainder,
  });
const CoveredV4 = /* @__PURE__ */ covered(4);
const CoveredV6 = /* @__PURE__ */ covered(16);

/** A source route that has hops to go names the destination that the checksum is for. */
function finalDestination({ destination, options, extensionHeaders }: PseudoHeader): Uint8Array {
  for (const { kind, value } of options ?? []) {
    if (kind !== "looseSourceRoute" && kind !== "strictSourceRoute") continue;
    const pointer = u8.decodeAt(value).value;
    if (pointer < value.length) return value.subarray(-4);
  }
  for (const { kind, value } of extensionHeaders ?? []) {
    if (kind !== "routing" || value.segmentsLeft === 0) continue;
    if (value.routingType === 0 || value.routingType === 2) return value.data.subarray(-16);
    // Segment routing lists the last hop first.
    if (value.routingType === 4) return value.data.subarray(4, 20);
  }
  return destination;
}

function checksumOffset({ protocol }: PseudoHeader): number {
  if (protocol === IpProtocol.udp) return 6;
  if (protocol === IpProtocol.tcp) return 16;
  if (protocol === IpProtocol.icmpv6) return 2;
  throw new CodecError("invalid-value", `expected UDP, TCP or ICMPv6, got protocol ${protocol}`);
}

/** The checksum that a whole UDP, TCP or ICMPv6 `segment` should hold, whatever it holds now. */
export function transportChecksum(ip: PseudoHeader, segment: Uint8Array): number {
  const { source, protocol } = ip;
  const isUdp = protocol === IpProtocol.udp;
  const offset = checksumOffset(ip);
  if (segment.length < offset + 2) {
    const needed = offset + 2 - segment.length;
    throw new CodecError("truncated", "the segment ends before its checksum", { needed });
  }
  const length = isUdp ? Udp.decode(segment).length : segment.length;
  const words = (source.length === 4 ? CoveredV4 : CoveredV6).encode({
    source,
    destination: finalDestination(ip),
    length,
    protocol,
    segment: segment.subarray(0, length),
  });
  u16be.encodeInto(0, words, words.length - length + offset);
  const sum = internetChecksum(words);
  // In UDP, zero means that there is no checksum.
  return isUdp && sum === 0 ? 0xffff : sum;
}

/** Whether the checksum in `segment` is right. UDP over IPv4 may go without, which passes. */
export function hasValidChecksum(ip: PseudoHeader, segment: Uint8Array): boolean {
  const stored = u16be.decodeAt(segment, checksumOffset(ip)).value;
  if (stored === 0 && ip.protocol === IpProtocol.udp) return ip.source.length === 4;
  return stored === transportChecksum(ip, segment);
}

/** A copy of `segment` with the right checksum. */
export function withChecksum(ip: PseudoHeader, segment: Uint8Array): Uint8Array {
  const copy = remainder.encode(segment);
  u16be.encodeInto(transportChecksum(ip, segment), copy, checksumOffset(ip));
  return copy;
}
