import { type Bytes, u32, u64 } from "@bytefit/core";
import { BigEndian, LittleEndian, swapBytes, swapInPlace } from "@bytefit/endian";
import { expectTypeOf, it } from "vitest";

it("knows the value and the size, and keeps the two orders apart", () => {
  expectTypeOf(BigEndian.of(u32, 5)).toEqualTypeOf<BigEndian<number, 4>>();
  expectTypeOf(LittleEndian.of(u64, 5).bytes).toEqualTypeOf<Bytes<8>>();
  expectTypeOf(LittleEndian.of(u32, 5)).not.toExtend<BigEndian>();
});

it("swaps a value to one of the same type", () => {
  expectTypeOf(swapBytes(u64, 5n)).toEqualTypeOf<bigint>();
  expectTypeOf(swapInPlace(new Float32Array(1))).toExtend<Float32Array>();
});
