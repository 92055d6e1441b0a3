import {
  array,
  bitfield,
  checksum,
  constant,
  flag,
  padBits,
  padding,
  struct,
  u8,
  u16,
  view,
} from "@bytefit/core";
import { be } from "@bytefit/endian";
import { expectTypeOf, it } from "vitest";

const memory = new Uint8Array(16);

it("has the fields of the value, with constants read-only", () => {
  const Header = struct({
    magic: constant(u8, 1),
    gap: padding(1),
    bits: bitfield(u8, { on: flag, spare: padBits(3), level: 4 }),
    pair: array(u16, 2),
  });
  expectTypeOf(view(be(Header), memory)).toEqualTypeOf<{
    readonly magic: 1;
    bits: { on: boolean; level: number };
    pair: [number, number];
  }>();
  expectTypeOf(view(Header, memory, 0, { order: "big" }).pair[0]).toEqualTypeOf<number>();
});

it("is read-only inside a struct with a checksum", () => {
  const Summed = struct({ inner: struct({ a: u8 }), sum: checksum(u8, () => 0) });
  expectTypeOf(view(struct({ summed: Summed }), memory)).toEqualTypeOf<{
    summed: { readonly inner: { readonly a: number }; readonly sum: number };
  }>();
});
