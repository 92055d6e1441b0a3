import { array, rest, sized, string, struct, tuple, u8, u16 } from "@bytefit/core";
import { u16be, u32be } from "@bytefit/endian";
import {
  expectBadBytes,
  expectBadValue,
  expectFailure,
  expectWire,
  toHex,
} from "@bytefit/test-support";
import { expect, it } from "vitest";

it("counts bytes, and ends the rest inside it", () => {
  const codec = tuple([sized(u8, array(u16be, rest)), u8]);
  expectWire(codec, [[1, 2], 7], "04 0001 0002 07");
  expectWire(codec, [[], 7], "00 07");
  expectWire(sized(u8, tuple([sized(u8, string(rest)), string(rest)])), ["a", "b"], "03 0161 62");
});

it("is fixed if its length is, or its prefix and content are", () => {
  expect([sized(4, string(rest)).size, sized(u8, u16).size]).toEqual([4, 3]);
  expectWire(sized(u8, u16be), 1, "02 0001");
  expectBadValue(sized(4, string(rest)), "abc", "out-of-range");
});

it("must be filled", () => {
  const failure = { code: "trailing-bytes", path: ["body"] };
  expectBadBytes(struct({ body: sized(u8, u8) }), "02 0102", failure);
});

it("calls content that overruns it invalid, since more input would not help", () => {
  const codec = tuple([sized(u8, struct({ a: u16be })), u8]);
  expectBadBytes(codec, "01 01 02", { code: "invalid-value", path: [0, "a"], offset: 1 });
  expectBadBytes(sized(u8, string(u8)), "02 0561", "invalid-value");
});

it("writes its prefix after the output has grown", () => {
  const wire = sized(u32be, string(rest)).encode("a".repeat(0x10000));
  expect(toHex(wire.subarray(0, 5))).toBe("00 01 00 00 61");
});

it("refuses content that can never fill it", () => {
  expectFailure(() => sized(1, u16), "schema");
  expectFailure(() => sized(3, u16), "schema");
});
