import {
  array,
  bigSleb128,
  bigUleb128,
  sleb128,
  string,
  struct,
  u8,
  u64,
  uleb128,
  vint64,
  vlq,
} from "@bytefit/core";
import { le } from "@bytefit/endian";
import {
  expectBadBytes,
  expectBadValue,
  expectFailure,
  expectWire,
  hex,
} from "@bytefit/test-support";
import { expect, it } from "vitest";

const MAX = Number.MAX_SAFE_INTEGER;

// From the tables of DWARF 5, section 7.6, and the edges of a safe integer.
it.each([
  [2, "02"],
  [127, "7f"],
  [128, "8001"],
  [129, "8101"],
  [12857, "b964"],
  [2 ** 32, "8080808010"],
  [MAX, "ffffffffffffff0f"],
])("writes %d as unsigned LEB128", (value, wire) => {
  expectWire(uleb128, value, wire);
  expectWire(bigUleb128, BigInt(value), wire);
});

it.each([
  [2, "02"],
  [-2, "7e"],
  [63, "3f"],
  [64, "c000"],
  [-64, "40"],
  [127, "ff00"],
  [-127, "817f"],
  [128, "8001"],
  [-128, "807f"],
  [-129, "ff7e"],
  [MAX, "ffffffffffffff0f"],
  [-MAX, "8180808080808070"],
])("writes %d as signed LEB128", (value, wire) => {
  expectWire(sleb128, value, wire);
  expectWire(bigSleb128, BigInt(value), wire);
});

it.each([
  [0, "01"],
  [127, "ff"],
  [128, "0202"],
  [16384, "040002"],
  [1e9, "1040597307"],
  [MAX, "80ffffffffffff1f"],
])("writes %d as vint64", (value, wire) => {
  expectWire(vint64, value, wire);
});

it("reads forms that are longer than they need be", () => {
  expect(uleb128.decode(hex("8180808000"))).toBe(1);
  expect(sleb128.decode(hex("ffffffffffffffffff7f"))).toBe(-1);
  expect(vint64.decode(hex("00 00ca9a3b00000000"))).toBe(1e9);
});

it("leaves what a number can't hold to the bigint forms", () => {
  expectBadBytes(uleb128, "8080808080808010", "out-of-range");
  expectBadBytes(vint64, "00 0000000000002000", "out-of-range");
  expectWire(bigUleb128, 2n ** 64n - 1n, "ffffffffffffffffff01");
  expectWire(bigUleb128, 5, "05", { decoded: 5n });
});

it("stops at its stated length", () => {
  expectBadBytes(uleb128, "80".repeat(10), "limit");
  expectBadBytes(bigUleb128, "80".repeat(1024), "limit");
  expect(bigUleb128.sizeOf(2n ** 7168n - 1n)).toBe(1024);
  expectBadValue(bigUleb128, 2n ** 7168n, "out-of-range");
});

it.each([-1, 1.5, NaN, "7", undefined, 2 ** 53])("refuses %s, and names the field", (n) => {
  for (const codec of [uleb128, vint64, bigUleb128])
    expectBadValue(struct({ a: u8, n: codec }), { a: 0, n }, { path: ["n"], offset: 1 });
});

it("grows as a prefix", () => {
  expectWire(string(uleb128), "a".repeat(200), `c801 ${"61".repeat(200)}`);
});

it("can't announce more items than the budget allows", () => {
  const wire = hex(`00 00ca9a3b00000000 ${"00".repeat(16)}`);
  expectFailure(() => le(array(u64, vint64)).decode(wire, { budget: 64 }), "limit");
});

// The table in the Standard MIDI Files specification, and 113549 from RSA's object identifier.
it.each([
  [0, "00"],
  [0x7f, "7f"],
  [0x80, "81 00"],
  [0x2000, "c0 00"],
  [0x3fff, "ff 7f"],
  [0x4000, "81 80 00"],
  [0x200000, "81 80 80 00"],
  [0xfffffff, "ff ff ff 7f"],
  [113549, "86 f7 0d"],
  [2 ** 53 - 1, "8f ff ff ff ff ff ff 7f"],
])("writes %d as the vlq %s", (value, wire) => {
  expectWire(vlq, value, wire);
});

it("refuses a vlq that is negative, unsafe or endless", () => {
  expectBadValue(vlq, -1, "out-of-range");
  expectBadBytes(vlq, "90 80 80 80 80 80 80 00", "out-of-range");
  expectBadBytes(vlq, "80 80 80 80 80 80 80 80 80 80 00", "limit");
});
