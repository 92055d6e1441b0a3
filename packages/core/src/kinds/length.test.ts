import { array, bool, bytes, f32, i8, rest, sized, string, transform, u8 } from "@bytefit/core";
import { u32be, u64be } from "@bytefit/endian";
import {
  expectBadBytes,
  expectBadValue,
  expectFailure,
  expectWire,
  hex,
} from "@bytefit/test-support";
import { describe, expect, it } from "vitest";

describe.each([
  ["array", (...length) => array(u8, ...length), (count) => Array(count).fill(0x61)],
  ["bytes", bytes, (count) => hex("61".repeat(count))],
  ["string", string, (count) => "a".repeat(count)],
  [
    "sized",
    (length, options) => sized(length, string(rest), options),
    (count) => "a".repeat(count),
  ],
])("the length of %s", (_, make, holding) => {
  it("is bounded by its prefix", () => {
    expect(make(u8)).toMatchObject({ size: undefined, minSize: 1, maxSize: 256 });
    expectWire(make(u8), holding(255), `ff${"61".repeat(255)}`);
    expectBadValue(make(u8), holding(256), "out-of-range");
  });

  it.each([
    [u8, "02", "03"],
    [rest, "", ""],
  ])("is held to max both ways (%#)", (length, two, three) => {
    const codec = make(length, { max: 2 });
    expect(codec.maxSize).toBe(codec.minSize + 2);
    expectWire(codec, holding(2), `${two} 6161`);
    expectBadValue(codec, holding(3), "out-of-range");
    expectBadBytes(codec, `${three} 616161`, "out-of-range");
  });

  it("is checked against the input before anything that long is allocated", () => {
    const before = process.memoryUsage().arrayBuffers;
    expectBadBytes(make(u32be), "7fffffff 61", { code: "truncated", needed: 0x7ffffffe });
    expectBadBytes(make(u64be), "ffffffffffffffff 61", "truncated");
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(2 ** 24);
  });

  it("may come through a transform, which may not make it negative", () => {
    const inclusive = transform(u8, { decode: (n) => n - 1, encode: (n) => n + 1 });
    expectWire(make(inclusive), holding(2), "03 6161");
    expectBadBytes(make(inclusive), "00", "invalid-value");
  });

  it("is a count, an unsigned codec or rest", () => {
    for (const length of [-1, 1.5, Number.NaN, "2", undefined, null, i8, f32, bool, bytes(1)]) {
      expectFailure(() => make(length), "schema");
    }
    expectFailure(() => make(u8, { max: -1 }), "schema");
    expectFailure(() => make(3, { max: 2 }), "schema");
  });
});

it("does not write bytes that a rest before them would swallow", () => {
  expectBadValue(array(bytes(rest), 2), [hex("01"), hex("02")], "invalid-value");
});
