import { expect, test } from "vitest";
import { hex, toHex } from "./hex.ts";

test("hex text and bytes convert both ways", () => {
  expect(hex("00 FF\n0a")).toStrictEqual(Uint8Array.of(0, 255, 10));
  expect(toHex(Uint8Array.of(0, 255, 10))).toBe("00 ff 0a");
});

test.each(["0", "0g"])("%s is refused rather than cut short", (text) => {
  expect(() => hex(text)).toThrow("Not whole hex bytes");
});
