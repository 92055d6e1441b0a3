import type { Bytes, SizeOf } from "@bytefit/core";
import { expectTypeOf, test } from "vitest";
import { Ethernet, Ipv4, Ipv6, Pcap, type PcapHeader, Tcp, withChecksum } from "./index.ts";

declare const wire: Uint8Array;

test("values are flat, and go back into encode", () => {
  expectTypeOf<SizeOf<typeof PcapHeader>>().toEqualTypeOf<24>();
  expectTypeOf(Pcap.decode(wire).order).toEqualTypeOf<"little" | "big">();
  expectTypeOf(Ipv4.decode(wire).version).toEqualTypeOf<4>();
  expectTypeOf(Ipv6.decode(wire).source).toEqualTypeOf<Bytes<16>>();
  Pcap.encode(Pcap.decode(wire));
  Ethernet.encode(Ethernet.decode(wire));
  Ipv6.encode({ ...Ipv6.decode(wire), payload: withChecksum(Ipv6.decode(wire), wire) });
  Tcp.encode(Tcp.decode(wire));
});

test("derived fields are optional, and the others are not", () => {
  const { version, ihl, totalLength, checksum, ttl, ...packet } = Ipv4.decode(wire);
  Ipv4.encode({ ...packet, ttl, payload: withChecksum(packet, wire) });
  // @ts-expect-error
  Ipv4.encode(packet);
});
