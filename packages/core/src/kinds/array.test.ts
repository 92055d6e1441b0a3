import { array, rest, string, struct, transform, u8, u16, u64 } from "@bytefit/core";
import { be, le, u16be, u32be } from "@bytefit/endian";
import {
  expectBadBytes,
  expectBadValue,
  expectFailure,
  expectWire,
  hex,
} from "@bytefit/test-support";
import { expect, it, vi } from "vitest";

it.each([
  ["a number", 2, ""],
  ["a prefix", u8, "02"],
  ["a 64-bit prefix", u64, "0000000000000002"],
  ["rest", rest, ""],
])("counts items with %s", (_, length, prefix) => {
  expectWire(be(array(u16, length)), [1, 2], `${prefix} 0001 0002`);
  expectWire(be(array(string(u8), length)), ["a", ""], `${prefix} 0161 00`);
});

it("may be empty, long or nested", () => {
  expectWire(array(u8, 0), [], "");
  expectWire(array(u8, rest), [], "");
  expectWire(array(u8, 40), Array(40).fill(9), "09".repeat(40));
  expectWire(array(array(u8, u8), u8), [[1], [], [2, 3]], "03 0101 00 020203");
});

it("takes a typed array", () => {
  expectWire(array(u16be, u8), Uint16Array.of(1, 2), "02 0001 0002", { decoded: [1, 2] });
});

it("refuses the wrong count, holes and other types", () => {
  expectBadValue(array(u8, 2), [1], "out-of-range");
  expectBadValue(array(u8, u8), Array(256).fill(0), "out-of-range");
  expectBadValue(array(u8, u8), Array(1), { code: "invalid-value", path: [0], offset: 1 });
  for (const value of ["ab", null, new Set([1]), new DataView(new ArrayBuffer(1))]) {
    expectBadValue(array(u8, u8), value, "invalid-value");
  }
});

it("names the item that is cut short", () => {
  const Book = struct({ orders: array(struct({ id: u8, price: u32be }), u8) });
  expectBadBytes(Book, "02 0100000001 020000", {
    code: "truncated",
    path: ["orders", 1, "price"],
    message: "orders[1].price at byte 7: needs 4 bytes, 2 left",
  });
  expectBadBytes(array(u16be, rest), "0001 00", { code: "truncated", path: [1], offset: 2 });
});

it("refuses a false count before it reads any item", () => {
  const decode = vi.fn();
  const item = transform(u64, { decode, encode: BigInt });
  const wire = `00ca9a3b00000000 ${"00".repeat(16)}`;
  const codec = le(array(item, u64));
  expectBadBytes(codec, wire, { code: "truncated", needed: 8e9 - 16 });
  expectFailure(() => codec.decode(hex(wire), { budget: 64 }), "limit");
  expect(decode).not.toHaveBeenCalled();
});

it("allows a few items of no bytes, but no endless loop of them", () => {
  const Empty = struct({});
  expectWire(array(Empty, u8), [{}, {}], "02", { interpreted: true });
  expectBadBytes(array(Empty, u32be), "ffffffff", "limit");
  expectBadBytes(array(array(Empty, 4096), u16be), "1000", "limit");
  expectFailure(() => array(Empty, rest), "schema");
});
