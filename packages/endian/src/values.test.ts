import { u32 } from "@bytefit/core";
import { BigEndian, LittleEndian, u32le } from "@bytefit/endian";
import { caught, hex } from "@bytefit/test-support";
import { expect, it } from "vitest";

it("holds a value as bytes in its order", () => {
  expect(BigEndian.of(u32, 5).bytes).toEqual(hex("00000005"));
  expect(LittleEndian.of(u32le, 5).bytes).toEqual(hex("05000000"));
  expect(LittleEndian.from(u32, hex("05000000")).get()).toBe(5);
});

it("copies the bytes that it is given", () => {
  const source = Buffer.from([0, 0, 0, 5]);
  const held = BigEndian.from(u32, source);
  source.fill(0);
  expect(held.get()).toBe(5);
});

it("refuses a bad value, the wrong length and a codec of the other order", () => {
  expect(caught(() => BigEndian.of(u32, -1)).code).toBe("out-of-range");
  expect(caught(() => BigEndian.from(u32, hex("00"))).code).toBe("truncated");
  expect(caught(() => BigEndian.of(u32le, 5)).code).toBe("schema");
});
