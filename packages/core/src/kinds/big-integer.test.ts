import { i64, i128, int, u64, u128, u256, uint } from "@bytefit/core";
import { be, le, u64be } from "@bytefit/endian";
import { expectBadValue, expectFailure, expectWire, hex } from "@bytefit/test-support";
import { describe, expect, it } from "vitest";

describe.each([56, 64, 72, 128, 256])("an integer of %i bits", (bits) => {
  const half = 1n << BigInt(bits - 1);
  const pattern = BigInt(`0x${"0123456789abcdef".repeat(4).slice(0, bits / 4)}`);

  it.each([
    ["unsigned", uint(bits), 0n, 2n * half - 1n],
    ["signed", int(bits), -half, half - 1n],
  ])("%s: is two's complement within its range", (_, codec, min, max) => {
    for (const value of [min, min + pattern, 0n, pattern, max]) {
      const wire = hex(
        BigInt.asUintN(bits, value)
          .toString(16)
          .padStart(bits / 4, "0"),
      );
      expectWire(be(codec), value, wire);
      expectWire(le(codec), value, wire.reverse());
    }
    for (const value of [min - 1n, max + 1n, 2 ** 53, 1.5, Number.NaN]) {
      expectBadValue(be(codec), value, "out-of-range");
    }
    for (const value of ["7", undefined, true]) expectBadValue(be(codec), value, "invalid-value");
  });
});

it("is exact past 2^53", () => {
  expectWire(u64be, 9007199254740993n, "0020000000000001");
});

it("takes safe integers, and gives bigints back", () => {
  expectWire(u64be, 2 ** 53 - 1, "001fffffffffffff", { decoded: 2n ** 53n - 1n });
  expectWire(le(i64), -2, "feffffffffffffff", { decoded: -2n });
  expectWire(be(i128), -2, `${"ff".repeat(15)}fe`, { decoded: -2n });
  expectBadValue(u64be, -1, "out-of-range");
});

it("gives each named integer its width", () => {
  expect([u64, u128, u256, i64, i128].map(({ size }) => size)).toEqual([8, 16, 32, 8, 16]);
});

it.each([0, -8, 12, 2056, Number.NaN, "8"])("refuses the width %o", (bits) => {
  expectFailure(() => uint(bits), "schema");
  expectFailure(() => int(bits), "schema");
});
