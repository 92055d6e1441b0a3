import {
  aligned,
  array,
  bool,
  f32,
  i16,
  optional,
  string,
  struct,
  typedArray,
  u8,
  u16,
  u24,
  u32,
  u64,
} from "@bytefit/core";
import {
  fromBigEndian,
  fromLittleEndian,
  swapBytes,
  swapInPlace,
  toBigEndian,
  toLittleEndian,
  u16be,
} from "@bytefit/endian";
import { caught, hex } from "@bytefit/test-support";
import { expect, it } from "vitest";

it.each([
  [u8, 0x12, 0x12],
  [u16be, 0x1234, 0x3412],
  [i16, 0x00ff, -256],
  [u24, 0x123456, 0x563412],
  [u64, 0x0102030405060708n, 0x0807060504030201n],
  [f32, 1, 0x803f * 2 ** -149],
  [typedArray(u16, u16), Uint16Array.of(1, 2), Uint16Array.of(256, 512)],
  [
    struct({ name: string(u16), list: array(u16, u32) }),
    { name: "ab", list: [1, 2] },
    { name: "ab", list: [256, 512] },
  ],
])("swaps each number of value %#, and swaps it back", (codec, value, swapped) => {
  expect(swapBytes(codec, value)).toEqual(swapped);
  expect(swapBytes(codec, swapped)).toEqual(value);
});

it("names a number that does not fit", () => {
  expect(caught(() => swapBytes(struct({ list: array(u16, 2) }), { list: [1, -1] }))).toMatchObject(
    {
      code: "out-of-range",
      path: ["list", 1],
    },
  );
});

it("converts to the value that this machine stores in the order asked for", () => {
  const stored = (value) => new Uint8Array(Uint32Array.of(value).buffer);
  expect(stored(toBigEndian(u32, 0x01020304))).toEqual(hex("01020304"));
  expect(stored(toLittleEndian(u32, 0x01020304))).toEqual(hex("04030201"));
  const [loaded] = new Uint32Array(Uint8Array.of(1, 2, 3, 4).buffer);
  expect(fromBigEndian(u32, loaded)).toBe(0x01020304);
  expect(fromLittleEndian(u32, loaded)).toBe(0x04030201);
});

it.each([
  [Uint8Array, "0102030405060708"],
  [Uint16Array, "0201040306050807"],
  [Float32Array, "0403020108070605"],
  [BigInt64Array, "0807060504030201"],
])("swaps typed array %# in place, and nothing around it", (Type, swapped) => {
  const edge = "aabbccddeeff0011";
  const memory = Uint8Array.from(hex(`${edge} 0102030405060708 ${edge}`));
  const list = new Type(memory.buffer, 8, 8 / Type.BYTES_PER_ELEMENT);
  expect(swapInPlace(list)).toBe(list);
  expect(memory).toEqual(hex(edge + swapped + edge));
});

it.each([[[1]], [null], [new DataView(new ArrayBuffer(2))]])("won't swap %j in place", (given) => {
  expect(caught(() => swapInPlace(given)).code).toBe("invalid-value");
});

it("swaps inside aligned, and leaves its length alone", () => {
  expect(swapBytes(aligned(4, array(u16, u16)), [1])).toEqual([256]);
});

it("takes an absent field with an inherited name as absent", () => {
  const swapped = swapBytes(struct({ constructor: optional(bool, u16) }), {});
  expect(Object.entries(swapped)).toEqual([["constructor", undefined]]);
});
