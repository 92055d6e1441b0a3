import { bool, bytes, Reader, string, struct, tuple, u8, u16, u64 } from "@bytefit/core";
import { u16be } from "@bytefit/endian";
import { expectFailure, hex } from "@bytefit/test-support";
import { expect, it } from "vitest";

it("reads, peeks, skips and seeks", () => {
  const reader = new Reader(hex("0001 02 0304 05"), { order: "big" });
  expect([reader.peek(u16), reader.read(u16)]).toEqual([1, 1]);
  expect(reader.skip(1).readBytes(2)).toEqual(hex("0304"));
  expect([reader.position, reader.remaining, reader.hasMore]).toEqual([5, 1, true]);
  expectFailure(() => reader.expectEnd(), { code: "trailing-bytes", offset: 5 });
  reader.seek(6).expectEnd();
  expect(reader.hasMore).toBe(false);
  expect(reader.seek(2).read(u8)).toBe(2);
});

it("has an order that can be set", () => {
  const reader = new Reader(hex("0100 0100"));
  expectFailure(() => reader.read(u16), "schema");
  reader.order = "little";
  expect([reader.read(u16), reader.read(u16be)]).toEqual([1, 256]);
  expectFailure(() => Object.assign(reader, { order: "LE" }), "invalid-value");
});

it("moves and spends nothing when a call fails", () => {
  const reader = new Reader(hex("ff 01 02"), { budget: 3 }).skip(1);
  const failure = { code: "invalid-value", path: [1], offset: 2 };
  expectFailure(() => reader.read(tuple([bool, bool])), failure);
  expectFailure(() => reader.readBytes(3), "limit");
  expectFailure(() => reader.skip(-1), "out-of-range");
  expectFailure(() => reader.seek(4), "out-of-range");
  expectFailure(() => reader.read("u8"), "schema");
  expect(reader.read(u16be)).toBe(0x102);
  expectFailure(() => new Reader(hex("01")).readBytes(3), { code: "truncated", needed: 2 });
});

it("spends its budget on reads, not on peeks, and gets none back by seeking", () => {
  const reader = new Reader(new Uint8Array(100), { budget: 64, order: "little" });
  reader.peek(u64);
  expect(reader.maxCount(u64)).toBe(8);
  reader.read(bytes(57));
  expect(reader.seek(0).maxCount(u64)).toBe(0);
  expectFailure(() => reader.read(u64), "limit");
});

it("bounds a count by the input too", () => {
  expect(new Reader(new Uint8Array(9)).maxCount(string(u16))).toBe(4);
});

it("reads many values, each only when asked", () => {
  const reader = new Reader(hex("01 02"));
  const values = reader.readMany(u8, 2 ** 40);
  expect(reader.position).toBe(0);
  expect([values.next().value, reader.position, values.next().value]).toEqual([1, 1, 2]);
  expectFailure(() => values.next(), { code: "truncated", offset: 2 });
  expect([...reader.seek(0).readMany(u8, 1)]).toEqual([1]);
  expectFailure(() => reader.readMany(u8, -1), "out-of-range");
  expectFailure(() => [...reader.readMany(struct({}), 2 ** 40)], "limit");
});
