import { cString, sized, struct, u8 } from "@bytefit/core";
import { expectBadBytes, expectBadValue, expectWire } from "@bytefit/test-support";
import { expect, it } from "vitest";

it("ends at a NUL, and may be empty", () => {
  const Named = struct({ name: cString(), id: u8 });
  expectWire(Named, { name: "", id: 7 }, "00 07");
  expectWire(Named, { name: "é", id: 0 }, "c3a900 00");
});

it("ends at a whole unit in UTF-16", () => {
  expectWire(cString({ encoding: "utf-16le" }), "aĀ", "6100 0001 0000");
});

it("holds at most max bytes of text", () => {
  const Short = cString({ max: 2 });
  expect(Short).toMatchObject({ minSize: 1, maxSize: 3 });
  expectWire(Short, "hi", "686900");
  expectBadValue(Short, "hé", "out-of-range");
  expectBadBytes(Short, "68696a00", "out-of-range");
});

it("does not look for its NUL beyond its region", () => {
  expectBadBytes(struct({ a: sized(2, cString()), b: u8 }), "6869 00", {
    code: "invalid-value",
    path: ["a"],
  });
});

it("refuses a NUL inside, and malformed text", () => {
  for (const value of ["a\0b", "\ud800", 7]) expectBadValue(cString(), value, "invalid-value");
  expectBadBytes(cString(), "ff00", "invalid-value");
});
