import { cStruct, offsetOf, string, struct, tuple, u8, u16, u24, u32 } from "@bytefit/core";
import { le } from "@bytefit/endian";
import { caught, hex } from "@bytefit/test-support";
import { expect, it } from "vitest";

const Padded = le(cStruct({ a: u8, b: u32, c: u16 }));

it("writes padding as zeros, and ignores it on reading", () => {
  expect(Padded.encode({ a: 1, b: 2, c: 3 })).toEqual(hex("01000000 02000000 03000000"));
  expect(Padded.decode(hex("01ffffff 02000000 0300ffff"))).toStrictEqual({ a: 1, b: 2, c: 3 });
});

it("keeps padding out of its fields", () => {
  expect(Object.keys(Padded.fields)).toEqual(["a", "b", "c"]);
});

it.each([struct({ x: u32 }), tuple([u32]), u24])("does not align what C would pack: %#", (b) => {
  expect(offsetOf(cStruct({ a: u8, b }), "b")).toBe(1);
});

it("lets a member have the name that padding would get", () => {
  expect(offsetOf(cStruct({ a: u8, "padding@1": u16 }), "padding@1")).toBe(2);
});

it("refuses a member that varies in size, and a pack that C does not have", () => {
  expect(caught(() => cStruct({ name: string(u8) }))).toMatchObject({
    code: "schema",
    path: ["name"],
  });
  expect(caught(() => cStruct({ a: u8 }, { pack: 3 })).code).toBe("schema");
});
