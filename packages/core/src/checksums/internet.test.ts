import { checksum, internetChecksum, struct, u8 } from "@bytefit/core";
import { u16be } from "@bytefit/endian";
import { expectWire, hex } from "@bytefit/test-support";
import { expect, it } from "vitest";

it("complements the sum of RFC 1071's example", () => {
  expect(internetChecksum(hex("0001 f203 f4f5 f6f7"))).toBe(0xffff - 0xddf2);
});

it("pads an odd byte, and tells the two zeros apart", () => {
  expect(internetChecksum(hex("0001 f2"))).toBe(0xffff - 0xf201);
  expect(internetChecksum(hex("0000"))).toBe(0xffff);
  expect(internetChecksum(hex("ffff ffff"))).toBe(0);
});

it("counts its own field as zeros at an odd offset", () => {
  const Odd = struct({ a: u8, check: checksum(u16be, internetChecksum, { to: "b" }), b: u8 });
  expectWire(Odd, { a: 1, check: 0xfefd, b: 2 }, "01 fefd 02");
});
