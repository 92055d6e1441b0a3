import {
  array,
  bitfield,
  bytes,
  checksum,
  constantBits,
  flag,
  flatten,
  internetChecksum,
  ref,
  refs,
  rest,
  sized,
  struct,
  u8,
  union,
} from "@bytefit/core";
import { u16be } from "@bytefit/endian";
import { nothing, optionData } from "./options.ts";
import { remainder, trailer } from "./trailer.ts";

/** Some values of `protocol`, in IPv4 and IPv6. */
export const IpProtocol = { icmp: 1, tcp: 6, udp: 17, icmpv6: 58 } as const;

/** One option. The value of `end` is the padding after it; the others' is what follows their length. */
export const Ipv4Option = /* @__PURE__ */ union(
  u8,
  {
    end: [0, remainder],
    noOperation: [1, nothing],
    recordRoute: [7, optionData],
    timestamp: [68, optionData],
    looseSourceRoute: [131, optionData],
    strictSourceRoute: [137, optionData],
    routerAlert: [148, optionData],
  },
  { fallback: optionData },
);

const header = {
  first: /* @__PURE__ */ bitfield(u16be, {
    version: /* @__PURE__ */ constantBits(4, 4),
    ihl: 4,
    dscp: 6,
    ecn: 2,
  }),
  totalLength: u16be,
  identification: u16be,
  fragment: /* @__PURE__ */ bitfield(u16be, {
    reserved: flag,
    dontFragment: flag,
    moreFragments: flag,
    /** In units of 8 bytes. */
    fragmentOffset: 13,
  }),
  ttl: u8,
  protocol: u8,
  checksum: /* @__PURE__ */ checksum(u16be, internetChecksum, { to: "options" }),
  source: /* @__PURE__ */ bytes(4),
  destination: /* @__PURE__ */ bytes(4),
  options: /* @__PURE__ */ sized(
    /* @__PURE__ */ ref("first.ihl", { times: 4, minus: 20 }),
    /* @__PURE__ */ array(Ipv4Option, rest),
  ),
};

const payloadLength = /* @__PURE__ */ refs(["first.ihl", "totalLength"], {
  decode([ihl, total]) {
    if (total < ihl * 4) throw new RangeError(`totalLength is ${total}, less than the header`);
    return total - ihl * 4;
  },
  encode: (length, [ihl]) => [ihl, ihl * 4 + length],
});

/** A header alone, for a packet whose payload is not all there. `totalLength` is taken as it is. */
export const Ipv4Header = /* @__PURE__ */ flatten(
  /* @__PURE__ */ struct(header),
  "first",
  "fragment",
);

/** An IPv4 packet (RFC 791). `encode` works out `ihl`, `totalLength` and `checksum`. */
export const Ipv4 = /* @__PURE__ */ flatten(
  /* @__PURE__ */ struct({ ...header, payload: /* @__PURE__ */ bytes(payloadLength), trailer }),
  "first",
  "fragment",
);
