import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { caught, hex } from "@bytefit/test-support";
import { expect, test } from "vitest";
import { defaultHeader, Pcap, readPcap, writePcap } from "./index.ts";

const little = "0200 0400 00000000 00000000 00000400 01000000  01000000 02000000 01000000 03000000";
const big = "0002 0004 00000000 00000000 00040000 00000001  00000001 00000002 00000001 00000003";
const packet = { seconds: 1, fraction: 2, capturedLength: 1, originalLength: 3, data: hex("aa") };

test.each([
  ["little", false, `d4c3b2a1 ${little} aa`],
  ["little", true, `4d3cb2a1 ${little} aa`],
  ["big", false, `a1b2c3d4 ${big} aa`],
  ["big", true, `a1b23c4d ${big} aa`],
])("%s-endian, nanoseconds %s, whole and a byte at a time", async (order, nanoseconds, text) => {
  const header = { ...defaultHeader, order, nanoseconds };
  const wire = hex(text);
  expect(Pcap.decode(wire)).toStrictEqual({ ...header, packets: [packet] });
  expect(Pcap.encode({ ...header, packets: [{ ...packet, capturedLength: 9 }] })).toEqual(wire);

  const stream = await readPcap(Array.from(wire, (byte) => Uint8Array.of(byte)));
  expect(stream.header).toEqual(header);
  expect(await Readable.from(stream.packets).toArray()).toEqual([packet]);
  expect(new Uint8Array(await buffer(writePcap(header, [packet])))).toEqual(wire);
});

test("pcapng is refused by name, and its stream is released", async () => {
  const wire = hex("0a0d0d0a 1c000000 4d3c2b1a 0100 0000 ffffffffffffffff 1c000000");
  expect(caught(() => Pcap.decode(wire)).message).toContain("this is a pcapng file");
  const source = new Readable({ read() {} });
  source.push(wire);
  await expect(readPcap(source)).rejects.toThrow("this is a pcapng file");
  expect(source.destroyed).toBe(true);
  expect(caught(() => Pcap.decode(wire.with(0, 0))).message).toContain("not a pcap file");
});

test("a cut file names the packet, and a stream gives those before it", async () => {
  const wire = hex(`d4c3b2a1 ${little} aa 0100`);
  const error = { code: "truncated", offset: 41 };
  expect(caught(() => Pcap.decode(wire))).toMatchObject({
    ...error,
    path: ["packets", 1, "seconds"],
  });
  const { packets } = await readPcap(wire);
  expect((await packets.next()).value).toEqual(packet);
  await expect(packets.next()).rejects.toMatchObject(error);
});
