import { bytes, i32, rest, string, struct, u8 } from "@bytefit/core";
import { be, u16be } from "@bytefit/endian";
import {
  expectBadBytes,
  expectBadValue,
  expectFailure,
  expectWire,
  hex,
} from "@bytefit/test-support";
import { expect, it } from "vitest";

const Swap = be(struct({ a: i32, b: i32 }));

it("puts fields one after another", () => {
  expectWire(Swap, { a: 5, b: 10 }, "00000005 0000000a");
  expectWire(struct({}), {}, "");
});

it("follows the definition's order, and ignores other properties", () => {
  const decoded = { a: 1, b: 2, c: 3 };
  expectWire(struct({ a: u8, b: u8, c: u8 }), { c: 3, d: 4, a: 1, b: 2 }, "010203", { decoded });
});

it("names the field that is cut short", () => {
  const message = "b at byte 4: needs 4 bytes, 3 left";
  const failure = { code: "truncated", path: ["b"], offset: 4, needed: 1, message };
  expectBadBytes(Swap, "00000005 000000", failure);
});

it("refuses a missing field, and anything but an object", () => {
  expectBadValue(Swap, { a: 1 }, { code: "invalid-value", path: ["b"], offset: 4 });
  for (const value of [null, undefined, 7, "ab"]) {
    expectBadValue(Swap, value, { code: "invalid-value", path: [] });
  }
});

it("does not take a string's length for a field", () => {
  expectBadValue(struct({ length: u8 }), "ab", { code: "invalid-value", path: [] });
});

it("takes a function that has the fields, as the compiler does", () => {
  const value = Object.assign(() => {}, { a: 5, b: 10 });
  expectWire(Swap, value, "00000005 0000000a", { decoded: { a: 5, b: 10 } });
});

it("keeps the order of integer-like names, given as entries", () => {
  expectWire(
    struct([
      ["2", u8],
      ["1", u8],
    ]),
    { 1: 1, 2: 2 },
    "02 01",
  );
});

it.each(["__proto__", "toString", "", '"];throw 1;//', "\u2028", "a.b"])(
  "takes %j as a name like any other",
  (name) => {
    const codec = struct({ [name]: struct({ x: u8 }) });
    expectWire(codec, { [name]: { x: 7 } }, "07");
    expect(Object.getPrototypeOf(codec.decode(hex("07")))).toBe(Object.prototype);
    expectBadValue(codec, {}, { code: "invalid-value", path: [name] });
  },
);

it("gives its fields to spread, and is not changed through its argument", () => {
  const fields = { a: u8 };
  const Head = struct(fields);
  fields.a = u16be;
  expectWire(struct({ ...Head.fields, b: u8 }), { a: 1, b: 2 }, "01 02");
});

it("holds 300 fields, flat or in parts", () => {
  const names = Array.from({ length: 300 }, (_, index) => `f${index}`);
  const Wide = struct(names.map((name) => [name, u8]));
  const value = Object.fromEntries(names.map((name) => [name, 7]));
  expectWire(Wide, value, "07".repeat(300));
  const parts = { a: value, text: "x", b: value };
  const wire = `${"07".repeat(300)} 0178 ${"07".repeat(300)}`;
  expectWire(struct({ a: Wide, text: string(u8), b: Wide }), parts, wire);
});

it.each([
  ["no fields", undefined],
  ["a field that is no codec", { a: 4 }],
  ["an integer-like key", { a: u8, 0: u8 }],
  [
    "a name used twice",
    [
      ["a", u8],
      ["a", u8],
    ],
  ],
  ["an entry that is no pair", [u8]],
  ["a key that sets the prototype", { __proto__: u8 }],
  ["a field after the rest", { a: bytes(rest), b: u8 }],
])("refuses a definition with %s", (_, fields) => {
  expectFailure(() => struct(fields), "schema");
});
