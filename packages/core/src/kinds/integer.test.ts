import {
  i8,
  i16,
  i24,
  i32,
  i48,
  int,
  struct,
  tuple,
  u8,
  u16,
  u24,
  u32,
  u48,
  uint,
} from "@bytefit/core";
import { be } from "@bytefit/endian";
import { expectBadValue, expectWire } from "@bytefit/test-support";
import { describe, expect, it } from "vitest";

const widths = [8, 16, 24, 32, 40, 48];

describe.each(widths)("an integer of %i bits", (bits) => {
  const size = bits / 8;
  const pattern = Math.floor(0x123456789abc / 2 ** (48 - bits));

  it.each([
    ["unsigned", uint(bits), "UInt", 0, 2 ** bits - 1],
    ["signed", int(bits), "Int", -(2 ** (bits - 1)), 2 ** (bits - 1) - 1],
  ])("%s: has Buffer's bytes within its range, and no others", (_, codec, name, min, max) => {
    for (const value of [min, min + pattern, 0, 1, pattern, max]) {
      const wire = Buffer.alloc(size);
      wire[`write${name}BE`](value, 0, size);
      expectWire(be(codec), value, wire);
      expectWire(codec, value, wire.reverse(), { order: "little" });
    }
    for (const value of [min - 1, max + 1, 2 ** 53, 1.5, Number.NaN, Infinity]) {
      expectBadValue(be(codec), value, "out-of-range");
    }
  });
});

it("gives each named integer its width and sign", () => {
  const all = be(tuple([u8, u16, u24, u32, u48, i8, i16, i24, i32, i48]));
  const values = [255, 65535, 2 ** 24 - 1, 2 ** 32 - 1, 2 ** 48 - 1, -1, -1, -1, -1, -1];
  expectWire(all, values, "ff".repeat(32));
});

it.each([256, -1, 1.5, Number.NaN])("names the field that %s does not fit in", (b) => {
  const failure = { code: "out-of-range", path: ["b"], offset: 1 };
  expectBadValue(struct({ a: u8, b: u8 }), { a: 0, b }, failure);
});

it.each([
  ["7"],
  [undefined],
  [null],
  [true],
  [7n],
  [[7]],
  [Symbol()],
  [""],
  [Object(7)],
  [{ valueOf: () => 7 }],
])("refuses %o", (a) => {
  expectBadValue(struct({ a: u8 }), { a }, { code: "invalid-value", path: ["a"], offset: 0 });
});

it("writes a negative zero as zero", () => {
  expectWire(be(tuple([i8, u48])), [-0, -0], "00 000000000000", { decoded: [0, 0] });
});

it("says what it needs at an offset past the end", () => {
  expect(() => be(u32).decodeAt(Uint8Array.of(1), 2)).toThrow("at byte 2: needs 4 bytes, 0 left");
});
