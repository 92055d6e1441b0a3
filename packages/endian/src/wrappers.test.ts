import { endianness } from "node:os";
import { struct, u8, u16, u32 } from "@bytefit/core";
import { be, le, nativeOrder, ne, opposite } from "@bytefit/endian";
import { expectFailure, expectWire } from "@bytefit/test-support";
import { expect, it } from "vitest";

it("fixes the order, and keeps the size and the fields", () => {
  const Pair = struct({ a: u16, b: u8 });
  expectWire(be(Pair), { a: 1, b: 2 }, "0001 02");
  expectWire(le(Pair), { a: 1, b: 2 }, "0100 02", { order: "big" });
  expect([be(Pair).size, Object.keys(be(Pair).fields)]).toEqual([3, ["a", "b"]]);
});

it("knows the machine's order", () => {
  expect(nativeOrder).toBe(endianness() === "LE" ? "little" : "big");
  expectWire(ne(u32), 0x01020304, new Uint8Array(Uint32Array.of(0x01020304).buffer));
});

it("knows each order's opposite", () => {
  expect([opposite("big"), opposite("little")]).toEqual(["little", "big"]);
  expectFailure(() => opposite(undefined), "invalid-value");
});

it("wraps only codecs", () => {
  expectFailure(() => be({ a: u16 }), "schema");
});
