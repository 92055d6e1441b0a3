import { array, bytes, rest, sized, string, transform, tuple, u8, u16, u32 } from "@bytefit/core";
import { u16be, u64be } from "@bytefit/endian";
import { HeapWriter } from "@bytefit/heap-writer";
import { expectFailure, hex, toHex } from "@bytefit/test-support";
import { expect, it } from "vitest";

const holding = (wire, options) => new HeapWriter(options).writeBytes(hex(wire));

it("starts at 8 bytes or more, and grows to the next power of two", () => {
  expect([undefined, 0, 20].map((capacity) => new HeapWriter({ capacity }).capacity)).toEqual([
    8, 8, 20,
  ]);
  const writer = new HeapWriter().write(u64be, 1n);
  expect(writer.capacity).toBe(8);
  expect(writer.write(u8, 2).capacity).toBe(16);
  expect(writer.write(sized(u8, array(string(u8), rest)), Array(50).fill("a")).capacity).toBe(128);
  expect(writer.bytes()).toEqual(hex(`0000000000000001 02 64 ${"0161".repeat(50)}`));
});

it("has an order that can be switched, and that its reader takes", () => {
  const writer = new HeapWriter({ order: "big" }).write(u16, 0xc000).write(u32, 0);
  writer.order = "little";
  expect(writer.write(u16, 0xeeff).toBytes()).toEqual(hex("c000 00000000 ffee"));
  expect(writer.reader().seek(6).read(u16)).toBe(0xeeff);
  expectFailure(() => new HeapWriter().write(u16, 1), "schema");
});

it("writes at its position, and patches without moving it", () => {
  const writer = holding("01020304").seek(1).write(u8, 9).writeAt(3, u16be, 0x807);
  expect([writer.position, writer.length]).toEqual([2, 5]);
  expect(writer.bytes()).toEqual(hex("01 09 03 08 07"));
});

it.each([
  ["seek", (writer) => writer.seek(3).write(u8, 0)],
  ["writeBytes", (writer) => writer.seek(3).writeBytes(hex("00"))],
  ["writeAt", (writer) => writer.writeAt(3, u8, 0)],
  ["resize", (writer) => writer.resize(4)],
])("shows no old bytes through a gap left by %s", (_, extend) => {
  expect(extend(holding("ffffffff").reset()).bytes()).toEqual(hex("00000000"));
  expect(extend(holding("ffffffff").truncate(1)).bytes()).toEqual(hex("ff000000"));
  const failed = new HeapWriter();
  expectFailure(() => failed.write(array(u8, 4), [9, 9, 9, -1]), "out-of-range");
  expect(extend(failed).bytes()).toEqual(hex("00000000"));
});

it("reserves, cuts and shrinks", () => {
  const writer = holding("010203").reserve(30);
  expect([writer.capacity, writer.length]).toEqual([64, 3]);
  expect(writer.truncate(9).length).toBe(3);
  expect(writer.resize(2).position).toBe(2);
  expect(writer.shrinkToFit().capacity).toBe(8);
  expect(writer.resize(11).shrinkToFit().capacity).toBe(11);
  expect(writer.bytes()).toEqual(hex(`0102 ${"00".repeat(9)}`));
});

it("clones its content, position and options, and shares nothing", () => {
  const writer = holding("010203", { order: "big", maxSize: 4 }).seek(1);
  const clone = writer.clone().write(u16, 0x809);
  expect([toHex(writer.bytes()), toHex(clone.bytes())]).toEqual(["01 02 03", "01 08 09"]);
  expectFailure(() => clone.write(u16, 0), "limit");
});

it("appends its own content, even as it grows", () => {
  const writer = holding("0102030405");
  expect(writer.writeBytes(writer.bytes()).bytes()).toEqual(hex("0102030405 0102030405"));
});

it("fills maxSize exactly", () => {
  expect(new HeapWriter({ maxSize: 10 }).write(string(u8), "a".repeat(9)).capacity).toBe(10);
});

it.each([
  ["limit", (writer) => writer.write(bytes(rest), new Uint8Array(11))],
  ["limit", (writer) => writer.writeBytes(new Uint8Array(11))],
  ["limit", (writer) => writer.writeAt(1, bytes(rest), new Uint8Array(12))],
  ["limit", (writer) => writer.seek(13)],
  ["limit", (writer) => writer.reserve(11)],
  ["limit", (writer) => writer.resize(13)],
  ["out-of-range", (writer) => writer.write(tuple([u64be, u8]), [9n, 256])],
  ["out-of-range", (writer) => writer.writeAt(0, tuple([u8, u8]), [9, 256])],
  ["out-of-range", (writer) => writer.seek(-1)],
  ["out-of-range", (writer) => writer.truncate(0.5)],
])("is as it was after %s (%#)", (code, fail) => {
  const writer = holding("0102", { maxSize: 12 });
  expectFailure(() => fail(writer), code);
  expect(writer.write(u8, 3).bytes()).toEqual(hex("010203"));
});

it("reports memory that it can't have as a limit", () => {
  expectFailure(() => new HeapWriter().reserve(2 ** 50), "limit");
  expectFailure(() => new HeapWriter({ capacity: 2 ** 50 }), "limit");
});

it.each(["seek", "reserve", "resize", "truncate", "reset", "shrinkToFit"])(
  "refuses %s from inside a write",
  (method) => {
    const writer = holding("01");
    const Meddler = transform(u8, { decode: Number, encode: () => writer[method](0).length });
    expectFailure(() => writer.write(Meddler, 0), "invalid-value");
    expect(writer.write(u8, 2).bytes()).toEqual(hex("0102"));
  },
);
