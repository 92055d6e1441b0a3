import {
  bytes,
  padding,
  rest,
  string,
  struct,
  transform,
  tuple,
  u8,
  u16,
  u32,
} from "@bytefit/core";
import { opposite, u16be, u32be, u64be } from "@bytefit/endian";
import { StackWriter } from "@bytefit/stack-writer";
import { expectFailure, hex, toHex } from "@bytefit/test-support";
import { expect, it } from "vitest";

it("chains writes into memory that it allocates once", () => {
  const writer = new StackWriter(8);
  const { buffer } = writer.bytes();
  expect(writer.write(u16be, 1).writeBytes(hex("02")).write(string(u8), "a")).toBe(writer);
  expect([writer.length, writer.remaining, writer.capacity]).toEqual([5, 3, 8]);
  expect(toHex(writer.bytes())).toBe("00 01 02 01 61");
  expect(writer.reset().write(u64be, 1n).bytes().buffer).toBe(buffer);
});

it("has an order that can be switched", () => {
  const writer = new StackWriter(8, { order: "big" }).write(u16, 0xc000).write(u32, 0);
  writer.order = opposite(writer.order);
  expect(writer.write(u16, 0xeeff).toBytes()).toEqual(hex("c000 00000000 ffee"));
  expectFailure(() => new StackWriter(8).write(u16, 1), "schema");
  expectFailure(() => Object.assign(writer, { order: "LE" }), "invalid-value");
});

it("patches, which a view shows and a copy does not", () => {
  const writer = new StackWriter(8).write(u16be, 0).write(u8, 9);
  const [view, copy] = [writer.bytes(), writer.toBytes()];
  expect(writer.writeAt(0, u16be, 0x102).length).toBe(3);
  expect([toHex(view), toHex(copy)]).toEqual(["01 02 09", "00 00 09"]);
});

it("never shows old bytes", () => {
  const writer = new StackWriter(8).writeBytes(hex("ff".repeat(8))).reset();
  writer.write(string(3), "a").write(padding(1), undefined).writeAt(7, u8, 1);
  expect(writer.bytes()).toEqual(hex("610000 00 000000 01"));
});

it.each([
  ["overflow", (writer) => writer.write(u32be, 1)],
  ["overflow", (writer) => writer.write(string(u8), "abc")],
  ["overflow", (writer) => writer.writeBytes(hex("090909"))],
  ["overflow", (writer) => writer.writeAt(1, u32be, 9)],
  ["overflow", (writer) => writer.writeAt(5, struct({}), {})],
  ["out-of-range", (writer) => writer.write(tuple([u8, u8]), [9, 256])],
  ["out-of-range", (writer) => writer.writeAt(0, tuple([u8, u8]), [9, 256])],
  ["out-of-range", (writer) => writer.writeAt(-1, u8, 9)],
  ["invalid-value", (writer) => writer.writeBytes([9])],
  ["schema", (writer) => writer.write(undefined, 9)],
])("is as it was after %s (%#)", (code, fail) => {
  const writer = new StackWriter(4).writeBytes(hex("0102"));
  expectFailure(() => fail(writer), code);
  expect(writer.write(u8, 3).bytes()).toEqual(hex("010203"));
});

it("says which field failed, and where in the writer", () => {
  const writer = new StackWriter(4).writeBytes(hex("0102"));
  const Pair = struct({ a: u8, b: u16be });
  expectFailure(() => writer.write(Pair, { a: 1, b: 1 }), {
    code: "overflow",
    path: ["b"],
    offset: 3,
  });
  expectFailure(() => writer.writeAt(1, Pair, { a: 1, b: -1 }), {
    code: "out-of-range",
    path: ["b"],
    offset: 2,
  });
});

it.each([
  ["write", (writer) => writer.write(u8, 9)],
  ["writeBytes", (writer) => writer.writeBytes(hex("09"))],
  ["writeAt", (writer) => writer.writeAt(0, u8, 9)],
  ["reset", (writer) => writer.reset()],
])("refuses %s from inside a write", (_, meddle) => {
  const writer = new StackWriter(4).write(u8, 1);
  const Meddler = transform(u8, { decode: Number, encode: () => meddle(writer).length });
  expectFailure(() => writer.write(Meddler, 0), "invalid-value");
  expect(writer.write(u8, 2).bytes()).toEqual(hex("0102"));
});

it("takes its capacity from the largest of some codecs", () => {
  expect(StackWriter.for(u32, string(u8), u8).capacity).toBe(256);
  expectFailure(() => StackWriter.for(u8, bytes(rest)), "schema");
  expectFailure(() => StackWriter.for(), "schema");
});

it("takes options after the codecs that it is made for", () => {
  const writer = StackWriter.for(u8, u32, { order: "little" });
  expect([...writer.write(u32, 1).bytes()]).toEqual([1, 0, 0, 0]);
  expectFailure(() => StackWriter.for({ order: "little" }), "schema");
});

it("refuses a capacity that it can't have", () => {
  for (const capacity of [-1, 1.5, "8", undefined])
    expectFailure(() => new StackWriter(capacity), "out-of-range");
  expectFailure(() => new StackWriter(2 ** 50), "limit");
});
