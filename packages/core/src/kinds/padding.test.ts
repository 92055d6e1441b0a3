import { padding, struct, u8 } from "@bytefit/core";
import { expectFailure, expectWire, hex } from "@bytefit/test-support";
import { expect, it } from "vitest";

it.each([0, 2, 100])("writes %i zeros, and is absent from the value", (size) => {
  expectWire(struct({ gap: padding(size), a: u8 }), { a: 7 }, `${"00".repeat(size)} 07`);
});

it("skips whatever is there", () => {
  expect(struct({ gap: padding(2), a: u8 }).decode(hex("ffff 07"))).toStrictEqual({ a: 7 });
});

it.each([-1, 1.5, "2", undefined])("refuses the size %o", (size) => {
  expectFailure(() => padding(size), "schema");
});
