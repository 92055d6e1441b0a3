import { char32 } from "@bytefit/core";
import { be, le } from "@bytefit/endian";
import { expectBadBytes, expectBadValue, expectWire } from "@bytefit/test-support";
import { it } from "vitest";

it("is one code point", () => {
  expectWire(be(char32), "😀", "0001f600");
  expectWire(le(char32), "\0", "00000000");
  expectWire(le(char32), "\u{10ffff}", "ffff1000");
});

it.each(["0000d800", "0000dfff", "00110000", "ffffffff"])("refuses the bytes %s", (wire) => {
  expectBadBytes(be(char32), wire, "invalid-value");
});

it.each(["", "ab", "\ud800", 65])("refuses the value %j", (value) => {
  expectBadValue(be(char32), value, "invalid-value");
});
