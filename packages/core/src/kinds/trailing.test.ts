import {
  array,
  bytes,
  constant,
  optional,
  padding,
  ref,
  rest,
  sized,
  struct,
  u8,
  when,
} from "@bytefit/core";
import { u16be } from "@bytefit/endian";
import {
  expectBadBytes,
  expectBadValue,
  expectFailure,
  expectWire,
  hex,
} from "@bytefit/test-support";
import { expect, it } from "vitest";

const Hello = struct({ id: u8, a: optional(rest, u8), b: optional(rest, u16be) });

it("is there as long as bytes remain", () => {
  expectWire(Hello, { id: 1, a: undefined, b: undefined }, "01");
  expectWire(Hello, { id: 1, a: 0, b: undefined }, "01 00");
  expectWire(Hello, { id: 1, a: 2, b: 3 }, "01 02 00 03");
  expect([Hello.minSize, Hello.maxSize]).toEqual([1, 4]);
});

it("does not take a part of a value for none", () => {
  expectBadBytes(Hello, "01 02 00", { code: "truncated", path: ["b"], needed: 1 });
});

it("ends with its region", () => {
  const Record = struct({ body: sized(u8, optional(rest, u16be)), next: u8 });
  expectWire(Record, { body: undefined, next: 9 }, "00 09");
  expectWire(Record, { body: 1, next: 9 }, "02 00 01 09");
});

it("lets nothing follow an absent value", () => {
  expectBadValue(Hello, { id: 1, b: 3 }, { code: "invalid-value", path: ["b"] });
  expectBadValue(array(Hello, 2), [{ id: 1 }, { id: 2 }], "invalid-value");
  expectFailure(() => struct({ a: optional(rest, u8), b: u8 }), "schema");
});

it("refuses a value of no bytes, which would be read as absent", () => {
  expectBadValue(optional(rest, bytes(rest)), new Uint8Array(), "invalid-value");
  expectFailure(() => optional(rest, struct({})), "schema");
});

it("can't be filled in by a ref", () => {
  expectFailure(() => struct({ n: optional(rest, u8), data: bytes(ref("n")) }), "schema");
});

it("does not take the end of the budget for the end of the input", () => {
  expectFailure(() => Hello.decodeAt(hex("01 02"), 0, { budget: 1 }), "limit");
});

it.each([
  ["padding", padding(1), undefined],
  ["a constant", constant(u8, 0), 0],
])("always writes %s, and reads input that lacks it at the end", (_, filler, pad) => {
  const Chunk = struct({
    size: u8,
    data: bytes(ref("size")),
    pad: when(ref("size"), (size) => size % 2, optional(rest, filler)),
  });
  const Two = struct({ first: Chunk, last: Chunk });
  const chunk = { data: hex("07") };
  expect(Two.encode({ first: chunk, last: chunk })).toEqual(hex("01 07 00 01 07 00"));
  expect(Two.decode(hex("01 07 00 01 07"))).toEqual({
    first: { size: 1, ...chunk, pad },
    last: { size: 1, ...chunk, pad: undefined },
  });
});
