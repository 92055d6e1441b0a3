import { bool, optional, string, struct, tuple, u8, u16 } from "@bytefit/core";
import { be, le, u16le } from "@bytefit/endian";
import { expectBadBytes, expectBadValue, expectWire } from "@bytefit/test-support";
import { it } from "vitest";

it("comes from the nearest wrapper, and only then from the call", () => {
  const codec = struct({ a: be(tuple([u16, le(u16), u16])), b: u16 });
  expectWire(codec, { a: [1, 2, 3], b: 4 }, "0001 0200 0003 0400", { order: "little" });
  expectWire(codec, { a: [1, 2, 3], b: 4 }, "0001 0200 0003 0004", { order: "big" });
  expectWire(le(be(u16)), 1, "0001");
});

it("has no default, even for a field that this value does not reach", () => {
  const codec = struct({ a: u8, b: optional(bool, u16) });
  expectBadValue(codec, { a: 1 }, { code: "schema", path: ["b"] });
  expectBadBytes(codec, "01 00", { code: "schema", path: ["b"] });
  expectBadValue(string(u16), "", "schema");
});

it("stays with fields that are taken out", () => {
  expectWire(struct({ ...be(struct({ a: u16 })).fields, b: u16le }), { a: 1, b: 2 }, "0001 0200");
});
