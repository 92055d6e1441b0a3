import { type Input, struct, u8, u64 } from "@bytefit/core";
import { expectTypeOf, test } from "vitest";
import { explain, fromJson, type Json, toJson } from "./index.ts";

const Trade = struct({ id: u64, size: u8 });

test("JSON follows the codec's types", () => {
  expectTypeOf(toJson(Trade, { id: 1n, size: 2 })).toEqualTypeOf<Json>();
  expectTypeOf(fromJson(Trade, {})).toEqualTypeOf<Input<typeof Trade>>();
  // @ts-expect-error: a string is no u8.
  toJson(Trade, { id: 1n, size: "2" });
});

test("explain takes the options of decode", () => {
  expectTypeOf(explain(Trade, new ArrayBuffer(9), { order: "big" }).offset).toBeNumber();
});
