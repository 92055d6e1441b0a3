import { isize, string, usize } from "@bytefit/core";
import { be, le } from "@bytefit/endian";
import { expectBadBytes, expectBadValue, expectWire } from "@bytefit/test-support";
import { it } from "vitest";

it("is a number in eight bytes", () => {
  expectWire(le(usize), 2 ** 32 + 1, "0100000001000000");
  expectWire(be(usize), 2 ** 53 - 1, "001fffffffffffff");
  expectWire(be(isize), -2, "fffffffffffffffe");
  expectWire(be(isize), 1 - 2 ** 53, "ffe0000000000001");
});

it("refuses what a number can't hold exactly", () => {
  expectBadBytes(be(usize), "0020000000000000", "out-of-range");
  expectBadBytes(be(isize), "ffe0000000000000", "out-of-range");
  expectBadValue(be(usize), -1, "out-of-range");
  expectBadValue(be(isize), 2 ** 53, "out-of-range");
});

it("can prefix a length", () => {
  expectWire(le(string(usize)), "hi", "0200000000000000 6869");
});
