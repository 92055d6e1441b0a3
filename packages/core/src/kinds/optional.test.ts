import { bool, optional, padding, ref, sized, string, struct, u8, when } from "@bytefit/core";
import { u16be, u64le } from "@bytefit/endian";
import { expectBadBytes, expectBadValue, expectFailure, expectWire } from "@bytefit/test-support";
import { expect, it } from "vitest";

it.each([[bool], [u8]])("is there only if its flag is set (%#)", (flag) => {
  const codec = optional(flag, u16be);
  expect(codec).toMatchObject({ size: undefined, minSize: 1, maxSize: 3 });
  expectWire(codec, undefined, "00");
  expectWire(codec, 0, "01 0000");
  expectBadBytes(codec, "02 0000", "invalid-value");
  expectBadValue(codec, null, "invalid-value");
});

it("takes a wide flag", () => {
  expectWire(optional(u64le, u8), 7, "0100000000000000 07");
});

it("may be left out of a struct", () => {
  expectWire(struct({ a: optional(bool, u8) }), {}, "00", { decoded: { a: undefined } });
});

it("refuses a flag that can't be 1, and content with no value", () => {
  expectFailure(() => optional(string(1), u8), "schema");
  expectFailure(() => optional(bool, padding(1)), "schema");
});

it("refuses content that may itself be absent, unless a struct holds it", () => {
  const Inner = optional(bool, u16be);
  for (const inner of [Inner, sized(u8, Inner), when(ref("a"), Boolean, u8)]) {
    expectFailure(() => optional(bool, inner), "schema");
  }
  expectWire(optional(bool, struct({ a: Inner })), { a: undefined }, "01 00");
});
