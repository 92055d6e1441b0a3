import { string, tuple, u8, u16, u32 } from "@bytefit/core";
import { be, le } from "@bytefit/endian";
import { expectBadValue, expectFailure, expectWire, hex } from "@bytefit/test-support";
import { describe, expect, it } from "vitest";

it("counts bytes, not characters", () => {
  expectWire(be(string(u16)), "hello, world", "000c 68656c6c6f2c20776f726c64");
  expectWire(le(string(u32)), "é😀", "06000000 c3a9 f09f9880");
  expectBadValue(string(u8), "é".repeat(128), "out-of-range");
});

it("treats a BOM and a NUL as data", () => {
  expectWire(string(u8), "\ufeffx", "04 efbbbf78");
  expectWire(string(u8), "x\0y", "03 780079");
});

describe.each([4, 12, 13, 70])("a field of %i bytes", (size) => {
  const filled = (start, byte) => start.padEnd(2 * size, byte);

  it("is padded with NULs, and ends at the first", () => {
    expectWire(tuple([string(size), u8]), ["hi", 7], `${filled("6869", "00")} 07`);
    expectWire(string(size), "", filled("", "00"));
    expectWire(string(size), "é", filled("c3a9", "00"));
    expectWire(string(size), "a".repeat(size), filled("", "61"));
    expect(string(size).decode(hex(filled("686900", "58")))).toBe("hi");
    expect(string(size).decode(hex(filled("686900", "ff")))).toBe("hi");
    expectBadValue(string(size), "a\0b", "invalid-value");
  });

  it("may be padded with spaces, of which only trailing ones are dropped", () => {
    expectWire(string(size, { pad: " " }), " \0b", filled("200062", "20"));
    expectWire(string(size, { pad: " " }), "", filled("", "20"));
  });

  it("must be full if it has no padding", () => {
    expectWire(string(size, { pad: "none" }), "\0".repeat(size), filled("", "00"));
    expectBadValue(string(size, { pad: "none" }), "a", "out-of-range");
  });

  it("never cuts text to fit", () => {
    expectBadValue(string(size), "a".repeat(size + 1), "out-of-range");
    expectBadValue(string(size), `${"a".repeat(size - 1)}é`, "out-of-range");
  });
});

it("pads UTF-16 in whole units", () => {
  expectWire(string(6, { encoding: "utf-16le" }), "a\u0100", "6100 0001 0000");
  expectWire(string(6, { encoding: "utf-16be", pad: " " }), "\u2020", "2020 0020 0020");
});

it.each([[7], [undefined], [["a"]]])("refuses %o", (value) => {
  expectBadValue(string(u8), value, "invalid-value");
  expectBadValue(string(4), value, "invalid-value");
});

it.each([
  [4, { pad: "x" }],
  [u8, { pad: " " }],
  [4, { encoding: "utf-7" }],
  [3, { encoding: "utf-16le" }],
])("refuses options that make no sense (%#)", (length, options) => {
  expectFailure(() => string(length, options), "schema");
});
