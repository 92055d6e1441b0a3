import { i32 } from "@bytefit/core";
import { caught, hex } from "@bytefit/test-support";
import { expect, test } from "vitest";
import { B0_16M, B0_32, BOOL, F32, OPTION, SEQ0_64K, STR0_255, sv2, U24, U32 } from "./index.ts";

test("BOOL reads bit 0 alone, and writes 0 or 1", () => {
  const read = ["00", "01", "02", "ff"].map((byte) => BOOL.decode(hex(byte)));
  expect(read).toEqual([false, true, false, true]);
  expect([BOOL.encode(false), BOOL.encode(true)]).toEqual([hex("00"), hex("01")]);
});

test.each([1, "true", undefined])("BOOL refuses to encode %s", (value) => {
  expect(caught(() => BOOL.encode(value)).code).toBe("invalid-value");
});

test("numbers are little-endian outside a message too", () => {
  expect(U24.encode(0x010203)).toEqual(hex("03 02 01"));
  expect(F32.encode(3)).toEqual(hex("00 00 40 40"));
});

test("OPTION holds no item or one", () => {
  expect(OPTION(U32).decode(hex("00"))).toBeUndefined();
  expect(OPTION(U32).encode(0)).toEqual(hex("01 00 00 00 00"));
  expect(caught(() => OPTION(U32).decode(hex("03 00 00 00 00"))).code).toBe("invalid-value");
});

test("B0_32 stops at 32 bytes, both ways", () => {
  expect(B0_32.decode(hex(`20 ${"00".repeat(32)}`))).toHaveLength(32);
  expect(caught(() => B0_32.decode(hex(`21 ${"00".repeat(33)}`))).reason).toContain("32");
  expect(caught(() => B0_32.encode(new Uint8Array(33))).reason).toContain("32");
});

test("STR0_255 counts bytes, and a sequence counts items", () => {
  expect(STR0_255.encode("é")).toEqual(hex("02 c3 a9"));
  expect(SEQ0_64K(B0_16M).encode([hex("aa bb"), hex("")])).toEqual(hex("0200 020000 aabb 000000"));
});

test("the profile refuses a signed field inside a data type", () => {
  const { reason } = caught(() => sv2.struct({ delta: OPTION(i32) }));
  expect(reason).toBe("Stratum V2 does not support signed fields: delta");
});
