import {
  array,
  bytes,
  type Input,
  type MaxSizeOf,
  struct,
  transform,
  u8,
  u16,
  uleb128,
  union,
} from "@bytefit/core";
import { expectTypeOf } from "expect-type";
import { test } from "vitest";

test("a union's case may have the name of a member of Object", () => {
  const Member = union(u8, { constructor: [1, u8], toString: [2, u16] });
  expectTypeOf<MaxSizeOf<typeof Member>>().toEqualTypeOf<3>();
});

test("no items take no bytes, even if an item has no bound", () => {
  const None = array(bytes(uleb128), 0);
  expectTypeOf<MaxSizeOf<typeof None>>().toEqualTypeOf<0>();
});

test("items of no bytes take none, even if their count has no bound", () => {
  const Empties = array(struct({}), uleb128);
  expectTypeOf<MaxSizeOf<typeof Empties>>().toEqualTypeOf<MaxSizeOf<typeof uleb128>>();
});

test("a transform inside a struct gives its encode function the type that decode returns", () => {
  const Stamped = struct({
    at: transform(u8, { decode: (time) => new Date(time), encode: (date) => date.getTime() }),
  });
  expectTypeOf<Input<typeof Stamped>["at"]>().toEqualTypeOf<Date>();
});
