import { readFileSync } from "node:fs";
import { describeWithShared } from "@bytefit/test-support";
import { expect, test } from "vitest";
import { dissect, Ethernet, Ipv4, Ipv6, Pcap, Tcp, Udp } from "./index.ts";

describeWithShared("sample captures", "samples/pcap", (folder) => {
  const samples = Object.entries(JSON.parse(readFileSync(`${folder}/expected.json`, "utf8")));
  const load = (name) => new Uint8Array(readFileSync(`${folder}/${name}`));

  test.each(samples)("%s has the expected content, and encodes back", (name, expected) => {
    const capture = Pcap.decode(load(name));
    const { order, nanoseconds, linkType, packets } = capture;
    const layers = packets.map(({ data }) => dissect(data));
    const count = (layer) => layers.filter((found) => layer in found).length;
    const { data: _, ...first } = packets[0];
    expect({
      ...{ order, nanoseconds, linkType, first, packets: packets.length },
      capturedBytes: packets.reduce((sum, { data }) => sum + data.length, 0),
      ...{ ipv4: count("ipv4"), ipv6: count("ipv6"), tcp: count("tcp"), udp: count("udp") },
    }).toEqual(expected);
    expect(count("error")).toBe(0);
    expect(Pcap.encode(capture)).toEqual(load(name));
  });

  function through(codec, wire) {
    const value = codec.decode(wire);
    expect(codec.encode(value)).toEqual(wire);
    return value;
  }

  test.each(samples)("each whole layer in %s encodes back", (name) => {
    for (const { data, originalLength } of Pcap.decode(load(name)).packets) {
      const { etherType, payload } = through(Ethernet, data);
      const network = { 2048: Ipv4, 34525: Ipv6 }[etherType];
      if (!network || data.length < originalLength) continue;
      const ip = through(network, payload);
      const transport = { 6: Tcp, 17: Udp }[ip.protocol];
      if (transport && !ip.moreFragments && !ip.fragmentOffset) through(transport, ip.payload);
    }
  });

  test("a snapped packet says how much is missing", () => {
    const { udp, payload, missing } = dissect(
      Pcap.decode(load("truncated_dns.pcap")).packets[0].data,
    );
    expect([udp.sourcePort, payload.length, missing]).toEqual([53, 200 - 42, 38]);
  });

  test("a packet cut at any point is dissected as far as it goes", () => {
    const [{ data }] = Pcap.decode(load("TcpPacketTest.pcap")).packets;
    const headers = data.length - dissect(data).payload.length;
    for (let end = 0; end < data.length; end++) {
      const { error, missing } = dissect(data.subarray(0, end));
      expect(error?.code).toBe(end < headers ? "truncated" : undefined);
      expect(missing).toBe(end < 34 ? 0 : data.length - end);
    }
  });
});
