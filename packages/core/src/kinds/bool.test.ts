import { bool, looseBool, tuple } from "@bytefit/core";
import { expectBadBytes, expectBadValue, expectWire, hex } from "@bytefit/test-support";
import { expect, it } from "vitest";

it("is 0 or 1", () => {
  expectWire(tuple([bool, bool, looseBool, looseBool]), [false, true, false, true], "00 01 00 01");
});

it("reads any other byte as true only if loose", () => {
  expectBadBytes(bool, "02", "invalid-value");
  expect(looseBool.decode(hex("ca"))).toBe(true);
});

it.each([0, 1, "true", undefined, null])("refuses %o", (value) => {
  expectBadValue(bool, value, "invalid-value");
  expectBadValue(looseBool, value, "invalid-value");
});
