import { pyStruct } from "@bytefit/core";
import { nativeOrder } from "@bytefit/endian";
import { caught, hex, toHex } from "@bytefit/test-support";
import { expect, it } from "vitest";

it.each([
  [">bhl", [1, 2, 3], "01 0002 00000003"],
  ["<IH4s", [1, 2, hex("61626364")], "01000000 0200 61626364"],
  ["! 2B\t2x\nq ", [1, 2, -2n], "01 02 0000 fffffffffffffffe"],
  ["<2c0s0I?", [hex("61"), hex("62"), hex(""), true], "61 62 01"],
  [">e", [1.5], "3e00"],
  ["=H", [1], nativeOrder === "little" ? "0100" : "0001"],
  ["<", [], ""],
])("packs and unpacks %j", (format, values, wire) => {
  expect(toHex(pyStruct(format).encode(values))).toBe(toHex(hex(wire)));
  expect(pyStruct(format).decode(hex(wire))).toEqual(values);
});

it("reads any byte but zero as true", () => {
  expect(pyStruct("<2?").decode(hex("00 7f"))).toEqual([false, true]);
});

it.each(["61", "6162636465"])("neither pads nor cuts %s to fit 4s", (text) => {
  expect(caught(() => pyStruct("<B4s").encode([1, hex(text)]))).toMatchObject({
    code: "out-of-range",
    path: [1],
  });
});

it.each([
  ["IH", "use cStruct"],
  ["@I", "use cStruct"],
  ["", "use cStruct"],
  [" <I", "use cStruct"],
  ["<4 s", "the count 4 has no code"],
  ["<I4", "the count 4 has no code"],
  ["<P", "no code P"],
  ["<I>I", "no code >"],
  ["<99999999999I", "more than 65536 items"],
  [7, "must be a string"],
])("refuses the format %j", (format, text) => {
  const error = caught(() => pyStruct(format));
  expect(error.code).toBe("schema");
  expect(error.message).toContain(text);
});
