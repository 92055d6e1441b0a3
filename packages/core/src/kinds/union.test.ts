import { array, bool, bytes, rest, string, u8, union } from "@bytefit/core";
import { u16be, u64le } from "@bytefit/endian";
import {
  expectBadBytes,
  expectBadValue,
  expectFailure,
  expectWire,
  hex,
} from "@bytefit/test-support";
import { expect, it } from "vitest";

const cases = { a: [1, u8], b: [2, u16be] };
const Closed = union(u8, cases);
const Open = union(u8, cases, { fallback: bytes(u8) });

it("writes the tag and then the case", () => {
  const value = [
    { kind: "a", value: 5 },
    { kind: "b", value: 6 },
  ];
  expectWire(array(Closed, rest), value, "0105 020006");
  const failure = { code: "truncated", path: [1, "value"], offset: 3 };
  expectBadBytes(array(Closed, rest), "0105 0200", failure);
});

it("takes strings and bigints as tags", () => {
  expectWire(union(string(2), { a: ["hi", u8] }), { kind: "a", value: 7 }, "6869 07");
  expectWire(
    union(u64le, { a: [1, u8], b: [2n, u8] }),
    { kind: "b", value: 7 },
    "0200000000000000 07",
  );
});

it("is fixed only if all cases have one size", () => {
  expect(Closed).toMatchObject({ size: undefined, minSize: 2, maxSize: 3 });
  expect(union(u8, { a: [1, u8], b: [2, bool] }).size).toBe(2);
});

it("refuses an unknown tag or kind", () => {
  expectBadBytes(Closed, "03 00", { code: "invalid-value", path: [], offset: 0 });
  for (const value of [{ kind: "c" }, { kind: "toString" }, { kind: "unknown", tag: 3 }, null]) {
    expectBadValue(Closed, value, "invalid-value");
  }
  expectBadValue(
    Closed,
    { kind: "a", value: 256 },
    { code: "out-of-range", path: ["value"], offset: 1 },
  );
});

it("keeps an unknown tag through the fallback, and only an unknown one", () => {
  expectWire(Open, { kind: "unknown", tag: 9, value: hex("ff") }, "09 01ff");
  expectBadValue(Open, { kind: "unknown", tag: 1, value: hex("ff") }, "invalid-value");
  expectBadValue(Open, { kind: "unknown", value: hex("ff") }, "invalid-value");
});

it.each([
  ["no cases", {}],
  ["a shared tag", { a: [1, u8], b: [1, u8] }],
  ["a tag that does not fit", { a: [256, u8] }],
  ["a case with no tag", { a: u8 }],
  ["a case named as the fallback is", { unknown: [1, u8] }, { fallback: u8 }],
])("refuses a definition with %s", (...[, given, options]) => {
  expectFailure(() => union(u8, given, options), "schema");
});
