import {
  bool,
  f32,
  f64,
  i64,
  ref,
  rest,
  struct,
  typedArray,
  u8,
  u16,
  u24,
  u32,
  uleb128,
} from "@bytefit/core";
import { be, le, u16be, u16le } from "@bytefit/endian";
import { expectBadBytes, expectBadValue, expectFailure, expectWire } from "@bytefit/test-support";
import { expect, it } from "vitest";

it("reads from any alignment, in either order", () => {
  const Samples = struct({ id: u8, data: typedArray(f32, 2) });
  const value = { id: 7, data: Float32Array.of(1, 2) };
  expectWire(le(Samples), value, "07 0000803f 00000040");
  expectWire(be(Samples), value, "07 3f800000 40000000");
  expectWire(be(typedArray(i64, u8)), BigInt64Array.of(-2n), "01 fffffffffffffffe");
  expectWire(be(typedArray(f64, 1)), Float64Array.of(1.5), "3ff8000000000000");
});

it("keeps its item's own order", () => {
  expectWire(le(typedArray(u16be, u16)), Uint16Array.of(0x102), "0100 0102");
});

it("counts items, whatever gives the length", () => {
  const items = Uint16Array.of(1, 2);
  expectWire(typedArray(u16be, rest), items, "0001 0002");
  expectWire(
    struct({ n: u8, items: typedArray(u16be, ref("n")) }),
    { n: 2, items },
    "02 0001 0002",
  );
  expectBadBytes(typedArray(u16be, rest), "0001 00", "truncated");
  expectBadBytes(be(typedArray(f64, u32)), "ffffffff 00", "truncated");
  expectBadValue(typedArray(u16be, u8, { max: 1 }), items, "out-of-range");
  expectBadValue(typedArray(u16be, 3), items, { path: [] });
});

it("checks each item of any other list", () => {
  const Pair = typedArray(u16be, 2);
  expectWire(Pair, [1, 2], "0001 0002", { decoded: Uint16Array.of(1, 2) });
  expectBadValue(Pair, Int32Array.of(1, -1), { code: "out-of-range", path: [1], offset: 2 });
  expectBadValue(Pair, "ab", "invalid-value");
});

it("names an item whose getter throws", () => {
  const items = Object.defineProperty([1, 2], 1, {
    get() {
      throw new RangeError("no");
    },
  });
  expectBadValue(typedArray(u16be, 2), items, { code: "invalid-value", path: [1], offset: 2 });
});

it("shares no memory with the input, even a Buffer", () => {
  const wire = Buffer.from([1, 0, 2, 0]);
  const items = typedArray(u16le, 2).decode(wire);
  wire.fill(0);
  expect(items).toEqual(Uint16Array.of(1, 2));
});

it("refuses an item that no typed array holds", () => {
  for (const item of [u24, uleb128, bool]) expectFailure(() => typedArray(item, 1), "schema");
});
