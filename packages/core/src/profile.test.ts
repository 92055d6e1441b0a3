import {
  array,
  bool,
  bytes,
  constant,
  enumOf,
  f16,
  i8,
  i16,
  i32,
  i64,
  looseBool,
  optional,
  profile,
  sized,
  string,
  struct,
  transform,
  tuple,
  u8,
  u16,
  u24,
  u48,
  u64,
  union,
} from "@bytefit/core";
import { be, u16be } from "@bytefit/endian";
import { expectBadValue, expectFailure, expectWire } from "@bytefit/test-support";
import { expect, it } from "vitest";

const sv2 = profile({ name: "Stratum V2", order: "little", forbid: ["signed"] });

it("gives its order to what has none", () => {
  expectWire(sv2.struct({ a: u24, b: u16be }), { a: 1, b: 2 }, "010000 0002");
  expectWire(sv2.check(string(u16)), "a", "0100 61");
  expectBadValue(profile({ name: "P", forbid: [] }).check(u16), 1, "schema");
});

it("names the forbidden field", () => {
  const message = "Stratum V2 does not support signed fields: a.delta";
  expectFailure(() => sv2.struct({ a: struct({ delta: i32 }) }), {
    code: "schema",
    path: ["a", "delta"],
    message,
  });
});

it.each([
  ["an array", array(i8, 2)],
  ["a tuple", tuple([u8, i8])],
  ["a case", union(u8, { a: [1, i8] })],
  ["a tag", union(i8, { a: [1, u8] })],
  ["a fallback", union(u8, {}, { fallback: i8 })],
  ["a transform", transform(i8, { decode: String, encode: Number })],
  ["an enum", enumOf(i8, { a: 1 })],
  ["wrappers", be(sized(u8, optional(bool, constant(i16, 1))))],
])("sees through %s", (_, codec) => {
  expectFailure(() => sv2.check(codec), "schema");
});

it.each([
  ["signed", i64],
  ["float", f16],
  ["bigint", u64],
  ["bool", looseBool],
  ["variable-size", bytes(u8)],
])("forbids %s and nothing else", (trait, field) => {
  const rules = profile({ name: "P", forbid: [trait] });
  expectFailure(() => rules.struct({ a: u48, field }), { code: "schema", path: ["field"] });
  expect(rules.struct({ a: u48 }).size).toBe(6);
});

it("refuses options that make no sense", () => {
  for (const options of [
    undefined,
    { name: "P", forbid: ["x"] },
    { name: "P", order: "LE", forbid: [] },
  ]) {
    expectFailure(() => profile(options), "schema");
  }
});
