// biome-ignore-all lint/style/noNonNullAssertion: this code is the limit because it checks nothing
import type { Ipv4 } from "../../workloads.ts";
import { putU16be, putU32be, u16be, u32be } from "./numbers.ts";

export const ipv4 = {
  decode: (b: Uint8Array): Ipv4 => ({
    head: { version: b[0]! >> 4, headerLength: b[0]! & 15, dscp: b[1]! >> 2, ecn: b[1]! & 3 },
    totalLength: u16be(b, 2),
    identification: u16be(b, 4),
    fragment: { flags: b[6]! >> 5, offset: u16be(b, 6) & 0x1fff },
    ttl: b[8]!,
    protocol: b[9]!,
    checksum: u16be(b, 10),
    source: u32be(b, 12),
    destination: u32be(b, 16),
  }),
  encode(value: Ipv4): Uint8Array {
    const { head, fragment } = value;
    const b = new Uint8Array(20);
    b[0] = (head.version << 4) | head.headerLength;
    b[1] = (head.dscp << 2) | head.ecn;
    putU16be(b, 2, value.totalLength);
    putU16be(b, 4, value.identification);
    putU16be(b, 6, (fragment.flags << 13) | fragment.offset);
    b[8] = value.ttl;
    b[9] = value.protocol;
    putU16be(b, 10, value.checksum);
    putU32be(b, 12, value.source);
    putU32be(b, 16, value.destination);
    return b;
  },
};
