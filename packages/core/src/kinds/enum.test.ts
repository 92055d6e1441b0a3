import { array, enumOf, i8, string, u8, u16 } from "@bytefit/core";
import { le, u64be } from "@bytefit/endian";
import { expectBadBytes, expectBadValue, expectFailure, expectWire } from "@bytefit/test-support";
import { it } from "vitest";

const Letter = enumOf(u8, { a: 10, b: 20 });

it("stores a member's value, not its position", () => {
  expectWire(Letter, "a", "0a");
  expectWire(
    le(array(enumOf(u16, { A: 0, B: 1, C: 65534 }), 3)),
    ["A", "C", "B"],
    "0000 feff 0100",
  );
});

it("is stored as a bigint or a string too", () => {
  expectWire(enumOf(u64be, { one: 1, top: 2n ** 64n - 1n }), "one", "0000000000000001");
  expectWire(enumOf(u64be, { one: 1, top: 2n ** 64n - 1n }), "top", "ff".repeat(8));
  expectWire(enumOf(string(1), { buy: "B", sell: "S" }), "sell", "53");
});

it("refuses what is not a member", () => {
  expectBadBytes(Letter, "0b", "invalid-value");
  for (const value of ["c", "toString", 10, undefined])
    expectBadValue(Letter, value, "invalid-value");
});

it("keeps other numbers if open", () => {
  const Open = enumOf(u8, { a: 10 }, { open: true });
  expectWire(Open, 11, "0b");
  expectWire(Open, 10, "0a", { decoded: "a" });
  expectBadValue(Open, "c", "invalid-value");
  expectBadValue(Open, 256, "out-of-range");
});

it("takes a TypeScript enum, without its reverse mapping", () => {
  enum Side {
    Buy = 1,
    Sell = -1,
  }
  expectWire(enumOf(i8, Side), "Sell", "ff");
  expectBadValue(enumOf(i8, Side), "1", "invalid-value");
});

it("decodes to the first of two names", () => {
  expectWire(enumOf(u8, { a: 1, alias: 1 }), "alias", "01", { decoded: "a" });
});

it("holds many members", () => {
  const members = Object.fromEntries(Array.from({ length: 256 }, (_, n) => [`m${n}`, n]));
  expectWire(enumOf(u8, members), "m200", "c8");
});

it.each([{ a: 256 }, { a: 1.5 }, { a: "x" }, null])("refuses the members %o", (members) => {
  expectFailure(() => enumOf(u8, members), "schema");
});
