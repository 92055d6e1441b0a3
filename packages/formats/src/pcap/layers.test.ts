import { caught, hex } from "@bytefit/test-support";
import { expect, test } from "vitest";
import * as pcap from "./index.ts";

const { dissect, Ethernet, formatAddress, Ipv4, Ipv6, Tcp, Udp } = pcap;
const { hasValidChecksum, transportChecksum } = pcap;

const macs = "020000000002 020000000001";
const ipv4 = "4500 001c 0001 4000 4011 b6cc c0000201 c0000202";
const udp = "1388 0007 0008 0000";
const addresses = `${"00".repeat(15)}01 ${"00".repeat(15)}02`;

test("Ethernet has its VLAN tags outermost first", () => {
  const wire = hex(`${macs} 88a8 b064 8100 000a 0806 aa`);
  const frame = Ethernet.decode(wire);
  expect(frame).toMatchObject({
    vlanTags: [
      { tpid: 0x88a8, priority: 5, dropEligible: true, id: 100 },
      { tpid: 0x8100, priority: 0, dropEligible: false, id: 10 },
    ],
    etherType: 0x0806,
    payload: hex("aa"),
  });
  expect(Ethernet.encode(frame)).toEqual(wire);
  expect(caught(() => Ethernet.encode({ ...frame, etherType: 0x8100 })).code).toBe("invalid-value");
});

test("an 802.3 length tells the payload from the padding, and follows an edit", () => {
  const frame = Ethernet.decode(hex(`${macs} 0003 424203 0000`));
  expect(frame).toMatchObject({ payload: hex("424203"), trailer: hex("0000") });
  expect(Ethernet.encode({ ...frame, payload: hex("aa") })).toEqual(hex(`${macs} 0001 aa 0000`));
});

test("IPv4 keeps padding apart from its payload", () => {
  const wire = hex(`${ipv4} ${udp} 0000`);
  const packet = Ipv4.decode(wire);
  expect(packet).toMatchObject({ version: 4, ihl: 5, payload: hex(udp), trailer: hex("0000") });
  expect(Ipv4.encode(packet)).toEqual(wire);
  expect(dissect(hex(`${macs} 0800 ${ipv4} ${udp} 0000`)).payload).toEqual(hex(""));
});

test("an edit to IPv4 mends both lengths and the checksum", () => {
  const packet = Ipv4.decode(hex(ipv4 + udp));
  packet.options.push({ kind: "routerAlert", value: hex("0000") });
  packet.payload = hex("aa");
  expect(Ipv4.encode(packet)).toEqual(
    hex("4600 0019 0001 4000 4011 21cb c0000201 c0000202 94040000 aa"),
  );
});

test.each([
  ["a wrong checksum", ipv4.replace("b6cc", "0000") + udp, "checksum", ["checksum"]],
  ["another version", ipv4.replace("45", "65") + udp, "invalid-value", ["version"]],
  ["a short header", ipv4.replace("45", "44") + udp, "out-of-range", ["options"]],
  ["a snapped payload", `${ipv4} 1388`, "truncated", ["payload"]],
])("IPv4 refuses %s", (_, wire, code, path) => {
  expect(caught(() => Ipv4.decode(hex(wire)))).toMatchObject({ code, path });
});

test("an offloaded packet, with no checksum and no length, stays readable", () => {
  const wire = `${ipv4.replace("b6cc", "0000")} ${udp}`;
  expect(Ipv4.decode(hex(wire), { verifyChecksums: false }).checksum).toBe(0);
  expect(dissect(hex(`${macs} 0800 ${wire.replace("001c", "0000")}`)).udp.sourcePort).toBe(5000);
});

test("IPv6 links its extension headers, and links them again after an edit", () => {
  const fragment = "11 00 0001 00000009";
  const wire = hex(`60000000 0011 00 40 ${addresses} 2c 00 010400000000 ${fragment} aa`);
  const packet = Ipv6.decode(wire);
  expect(packet).toMatchObject({
    protocol: 17,
    extensionHeaders: [
      { kind: "hopByHop", value: { options: hex("010400000000") } },
      { kind: "fragment", value: { fragmentOffset: 0, moreFragments: true, identification: 9 } },
    ],
    payload: hex("aa"),
  });
  expect(Ipv6.encode(packet)).toEqual(wire);
  packet.extensionHeaders.shift();
  expect(Ipv6.encode(packet)).toEqual(hex(`60000000 0009 2c 40 ${addresses} ${fragment} aa`));
});

test("what follows a later IPv6 fragment's header is payload", () => {
  const wire = hex(`60000000 0009 2c 40 ${addresses} 3c 00 0008 00000009 aa`);
  expect(Ipv6.decode(wire)).toMatchObject({ protocol: 60, payload: hex("aa") });
  expect(Ipv6.encode(Ipv6.decode(wire))).toEqual(wire);
});

test("TCP has typed options, which must fill whole words", () => {
  const start = "0001 0002 00000003 00000004";
  const wire = hex(`${start} 80 12 0005 0006 0000 020405b4 01 030307 fe02 0000 aa`);
  const segment = Tcp.decode(wire);
  expect(segment).toMatchObject({
    dataOffset: 8,
    flags: { syn: true, ack: true, fin: false },
    options: [
      { kind: "maximumSegmentSize", value: 1460 },
      { kind: "noOperation" },
      { kind: "windowScale", value: 7 },
      { kind: "unknown", tag: 254, value: hex("") },
      { kind: "end", value: hex("00") },
    ],
  });
  expect(Tcp.encode(segment)).toEqual(wire);
  expect(Tcp.encode({ ...segment, options: [] })).toEqual(hex(`${start} 50 12 0005 0006 0000 aa`));
  segment.options.pop();
  expect(caught(() => Tcp.encode(segment)).path).toEqual(["options"]);
});

test("a UDP checksum of zero means none, which only IPv4 allows", () => {
  const over = (size) => ({
    source: new Uint8Array(size),
    destination: new Uint8Array(size),
    protocol: 17,
  });
  expect(hasValidChecksum(over(4), hex(udp))).toBe(true);
  expect(hasValidChecksum(over(16), hex(udp))).toBe(false);
  // With the protocol and the length twice, this port brings the sum to 0xffff.
  const ports = { sourcePort: 0xffff - 17 - 8 - 8, destinationPort: 0 };
  const datagram = Udp.encode({ ...ports, checksum: 0, payload: hex("") });
  expect(transportChecksum(over(4), datagram)).toBe(0xffff);
});

test.each([
  ["c0000201", "192.0.2.1"],
  ["020000000a01", "02:00:00:00:0a:01"],
  ["0000 0000 0000 0000 0000 0000 0000 0000", "::"],
  ["0000 0000 0000 0000 0000 0000 0000 0001", "::1"],
  ["fe80 0000 0000 0000 0000 0000 0000 0000", "fe80::"],
  ["2001 0db8 0000 0001 0001 0001 0001 0001", "2001:db8:0:1:1:1:1:1"],
  ["2001 0000 0000 0001 0000 0000 0000 0001", "2001:0:0:1::1"],
  ["2001 0db8 0000 0000 0001 0000 0000 0001", "2001:db8::1:0:0:1"],
])("the address %s is %s", (wire, text) => {
  expect(formatAddress(hex(wire))).toBe(text);
});

test("an Ethernet II frame refuses a trailer, which would be read as payload", () => {
  const frame = pcap.Ethernet.decode(hex(`${macs} 0800 aa`));
  const error = caught(() => pcap.Ethernet.encode({ ...frame, trailer: hex("00") }));
  expect(error).toMatchObject({ code: "invalid-value", path: ["trailer"] });
});
