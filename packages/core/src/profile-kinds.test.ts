import {
  bigUleb128,
  bitfield,
  checksum,
  computed,
  cString,
  f32,
  flag,
  i8,
  i16,
  isize,
  lazy,
  profile,
  ref,
  signedBits,
  sleb128,
  typedArray,
  u8,
  u64,
  usize,
  vint64,
  when,
} from "@bytefit/core";
import { ordered } from "@bytefit/endian";
import { expectFailure } from "@bytefit/test-support";
import { expect, it } from "vitest";

const strict = (trait) => profile({ name: "Strict", forbid: [trait] });

it.each([
  ["signed", "sleb128", sleb128, []],
  ["signed", "isize", isize, []],
  ["signed", "typedArray", typedArray(i16, 2), []],
  ["signed", "bitfield", bitfield(u8, { a: 4, b: signedBits(4) }), ["b"]],
  ["signed", "when", when(ref("id"), Boolean, i8), []],
  ["signed", "ordered", ordered(ref("id"), () => "big", i16), []],
  ["signed", "computed", computed(i8, () => 0), []],
  ["signed", "checksum", checksum(i8, () => 0), []],
  ["float", "typedArray", typedArray(f32, 2), []],
  ["bool", "bitfield", bitfield(u8, { a: 7, b: flag }), ["b"]],
  ["bigint", "bitfield", bitfield(u64, { a: 4, b: 60 }), ["b"]],
  ["bigint", "bigUleb128", bigUleb128, []],
  ["variable-size", "vint64", vint64, []],
  ["variable-size", "cString", cString(), []],
  ["variable-size", "lazy", lazy(() => u8), []],
])("finds a %s field in %s", (trait, _, field, below) => {
  expectFailure(() => strict(trait).struct({ id: u8, field }), {
    code: "schema",
    path: ["field", ...below],
  });
});

it("does not take usize for a bigint", () => {
  expect(strict("bigint").check(usize).size).toBe(8);
});
