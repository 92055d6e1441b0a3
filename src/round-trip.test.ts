import { isCodec } from "@bytefit/core/protocol";
import { bytes, struct, u8, u16be } from "bytefit";
import * as elf from "bytefit/formats/elf";
import * as itch from "bytefit/formats/itch";
import * as pcap from "bytefit/formats/pcap";
import * as png from "bytefit/formats/png";
import * as sv2 from "bytefit/formats/sv2";
import * as wav from "bytefit/formats/wav";
import { arbitrary, assertRoundTrip, override } from "bytefit/testing";
import fc from "fast-check";
import { describe, test } from "vitest";

const magic = override(
  "magic",
  fc.record({ order: fc.constantFrom("little", "big"), nanoseconds: fc.boolean() }),
);

const tagProtocols = [0x8100, 0x88a8, 0x9100];
const vlanTags = fc.array(
  arbitrary(pcap.VlanTag, { overrides: [override("tpid", fc.constantFrom(...tagProtocols))] }),
);
const etherType = arbitrary(u16be).filter((type) => type > 1500 && !tagProtocols.includes(type));

const extensionHeaders = fc.array(
  fc.record({
    kind: fc.constantFrom("hopByHop", "destinationOptions"),
    value: fc.record({ options: fc.oneof(arbitrary(bytes(6)), arbitrary(bytes(14))) }),
  }),
);
const route = fc
  .tuple(
    arbitrary(struct({ hopLimit: u8, source: bytes(16), destination: bytes(16) })),
    fc.record({ extensionHeaders, protocol: fc.constantFrom(6, 17, 58, 59) }),
  )
  .map(([fixed, chain]) => ({ ...fixed, ...chain }));

/** For the custom codecs, and for a transform that takes four values out of 2³². */
const overrides = {
  "pcap Pcap": [magic],
  "pcap PcapHeader": [magic],
  "pcap EthernetHeader": [override("taggedType", fc.record({ vlanTags, etherType }))],
  "pcap Ethernet": [
    override("content", fc.record({ vlanTags, etherType, payload: fc.uint8Array() })),
  ],
  "pcap Ipv6Header": [override("route", route)],
  "pcap Ipv6": [override("body.route", route)],
};

describe.each(Object.entries({ elf, itch, pcap, png, sv2, wav }))("%s", (format, exported) => {
  const codecs = Object.entries(exported).filter(([, value]) => isCodec(value));
  test.each(codecs)("%s survives a round trip", (name, codec) => {
    const numRuns = codec.size === undefined ? 40 : 15;
    assertRoundTrip(codec, { overrides: overrides[`${format} ${name}`], numRuns, seed: 1 });
  });
});
