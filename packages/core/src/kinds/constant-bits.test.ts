import { caught, hex } from "@bytefit/test-support";
import { expect, test } from "vitest";
import { bitfield, constantBits, u8 } from "../index.ts";

const First = bitfield(u8, { version: constantBits(4, 4), words: 4 });

test("is in the value, and optional for encode", () => {
  expect(First.decode(hex("45"))).toEqual({ version: 4, words: 5 });
  expect(First.encode({ words: 5 })).toEqual(hex("45"));
});

test("refuses any other value, both ways", () => {
  const error = { code: "invalid-value", path: ["version"], reason: "expected 4, got 6" };
  expect(caught(() => First.decode(hex("65")))).toMatchObject(error);
  expect(caught(() => First.encode({ version: 6, words: 5 }))).toMatchObject(error);
});

test("refuses a constant that does not fit", () => {
  expect(caught(() => constantBits(2, 4)).code).toBe("schema");
  expect(caught(() => constantBits(49, 4)).code).toBe("schema");
});
