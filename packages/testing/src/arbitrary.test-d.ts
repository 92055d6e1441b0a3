import { constant, type Input, struct, u8, u64 } from "@bytefit/core";
import fc from "fast-check";
import { expectTypeOf, test } from "vitest";
import { arbitrary, override } from "./index.ts";

test("an arbitrary gives the codec's input", () => {
  const Message = struct({ version: constant(u8, 1), id: u64 });
  expectTypeOf(arbitrary(Message)).toEqualTypeOf<fc.Arbitrary<Input<typeof Message>>>();
});

test("an override for a codec has to give that codec's input", () => {
  override(u8, fc.nat(9));
  // @ts-expect-error
  override(u8, fc.string());
});
