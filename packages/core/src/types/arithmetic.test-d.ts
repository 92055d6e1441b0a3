import { describe, expectTypeOf, it } from "vitest";
import type {
  Add,
  Greatest,
  IsLess,
  IsUnion,
  Known,
  Least,
  Multiply,
  RoundUp,
  Subtract,
} from "./arithmetic.ts";

type Branded = 4 & { readonly unit: "bytes" };
type Untyped = ReturnType<typeof JSON.parse>;
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Parse<Text> = Text extends `${infer N extends number}` ? N : never;
type From900To1099 = Parse<`${9 | 10}${Digit}${Digit}`>;

describe("Add", () => {
  it("carries through every place", () => {
    expectTypeOf<Add<0, 0>>().toEqualTypeOf<0>();
    expectTypeOf<Add<7, 8>>().toEqualTypeOf<15>();
    expectTypeOf<Add<1, 99_999>>().toEqualTypeOf<100_000>();
    expectTypeOf<Add<281_474_976_710_655, 1>>().toEqualTypeOf<281_474_976_710_656>();
  });

  it("gives every combination of two unions", () => {
    expectTypeOf<Add<1 | 2, 10 | 20>>().toEqualTypeOf<11 | 12 | 21 | 22>();
  });

  it("widens past 15 digits", () => {
    expectTypeOf<Add<999_999_999_999_998, 1>>().toEqualTypeOf<999_999_999_999_999>();
    expectTypeOf<Add<999_999_999_999_999, 1>>().toEqualTypeOf<number>();
  });

  it("widens when an operand is not a whole literal", () => {
    expectTypeOf<Add<number, 1>>().toEqualTypeOf<number>();
    expectTypeOf<Add<1, Untyped>>().toEqualTypeOf<number>();
    expectTypeOf<Add<-1, 2>>().toEqualTypeOf<number>();
    expectTypeOf<Add<1, 1.5>>().toEqualTypeOf<number>();
    expectTypeOf<Add<1e21, 0>>().toEqualTypeOf<number>();
    expectTypeOf<Add<Branded, 1>>().toEqualTypeOf<number>();
    expectTypeOf<Add<1 | -1, 1>>().toEqualTypeOf<number>();
  });
});

describe("Subtract", () => {
  it("borrows through every place", () => {
    expectTypeOf<Subtract<64, 8>>().toEqualTypeOf<56>();
    expectTypeOf<Subtract<100_000, 1>>().toEqualTypeOf<99_999>();
    expectTypeOf<Subtract<1_005, 1_000>>().toEqualTypeOf<5>();
  });

  it("stops at zero", () => {
    expectTypeOf<Subtract<8, 8>>().toEqualTypeOf<0>();
    expectTypeOf<Subtract<18, 19>>().toEqualTypeOf<0>();
    expectTypeOf<Subtract<9, 100>>().toEqualTypeOf<0>();
  });

  it("keeps unions and widens the unknown", () => {
    expectTypeOf<Subtract<5, 1 | 9>>().toEqualTypeOf<4 | 0>();
    expectTypeOf<Subtract<5, number>>().toEqualTypeOf<number>();
  });
});

describe("Multiply", () => {
  it("reaches 2^48", () => {
    expectTypeOf<Multiply<12, 105>>().toEqualTypeOf<1_260>();
    expectTypeOf<Multiply<16_777_216, 16_777_216>>().toEqualTypeOf<281_474_976_710_656>();
  });

  it("gives zero for a zero on either side", () => {
    expectTypeOf<Multiply<0, 120>>().toEqualTypeOf<0>();
    expectTypeOf<Multiply<120, 0>>().toEqualTypeOf<0>();
  });

  it("keeps unions and widens the unknown or too long", () => {
    expectTypeOf<Multiply<2 | 3, 11 | 20>>().toEqualTypeOf<22 | 33 | 40 | 60>();
    expectTypeOf<Multiply<number, 4>>().toEqualTypeOf<number>();
    expectTypeOf<Multiply<4_294_967_296, 4_294_967_296>>().toEqualTypeOf<number>();
  });
});

describe("IsLess", () => {
  it("compares by value", () => {
    expectTypeOf<IsLess<9, 10>>().toEqualTypeOf<true>();
    expectTypeOf<IsLess<10, 10>>().toEqualTypeOf<false>();
    expectTypeOf<IsLess<21, 12>>().toEqualTypeOf<false>();
    expectTypeOf<IsLess<1 | 2, 3>>().toEqualTypeOf<true>();
  });

  it("is boolean when it could go either way", () => {
    expectTypeOf<IsLess<1 | 5, 3>>().toEqualTypeOf<boolean>();
    expectTypeOf<IsLess<number, 3>>().toEqualTypeOf<boolean>();
    expectTypeOf<IsLess<3, Untyped>>().toEqualTypeOf<boolean>();
  });
});

describe("Least and Greatest", () => {
  it("pick from numbers of different lengths", () => {
    expectTypeOf<Least<100 | 9 | 20>>().toEqualTypeOf<9>();
    expectTypeOf<Least<0 | 1>>().toEqualTypeOf<0>();
    expectTypeOf<Greatest<100 | 9 | 20>>().toEqualTypeOf<100>();
    expectTypeOf<Greatest<1 | 999_999_999_999_999>>().toEqualTypeOf<999_999_999_999_999>();
  });

  it("handle 200 members", () => {
    expectTypeOf<Least<From900To1099>>().toEqualTypeOf<900>();
    expectTypeOf<Greatest<From900To1099>>().toEqualTypeOf<1_099>();
  });

  it("give 0 for no members and widen for an unknown one", () => {
    expectTypeOf<Least<never>>().toEqualTypeOf<0>();
    expectTypeOf<Greatest<never>>().toEqualTypeOf<0>();
    expectTypeOf<Least<1 | Branded>>().toEqualTypeOf<number>();
    expectTypeOf<Greatest<number>>().toEqualTypeOf<number>();
  });
});

describe("RoundUp", () => {
  it("moves only what is not aligned", () => {
    expectTypeOf<RoundUp<0, 8>>().toEqualTypeOf<0>();
    expectTypeOf<RoundUp<7, 1>>().toEqualTypeOf<7>();
    expectTypeOf<RoundUp<12, 4>>().toEqualTypeOf<12>();
    expectTypeOf<RoundUp<13, 4>>().toEqualTypeOf<16>();
    expectTypeOf<RoundUp<4_294_967_297, 16>>().toEqualTypeOf<4_294_967_312>();
  });

  it("keeps unions and widens for any other alignment", () => {
    expectTypeOf<RoundUp<1 | 9, 2 | 8>>().toEqualTypeOf<2 | 8 | 10 | 16>();
    expectTypeOf<RoundUp<number, 4>>().toEqualTypeOf<number>();
    expectTypeOf<RoundUp<5, number>>().toEqualTypeOf<number>();
    expectTypeOf<RoundUp<5, 3>>().toEqualTypeOf<number>();
  });
});

describe("Known and IsUnion", () => {
  it("keeps one whole literal and nothing else", () => {
    expectTypeOf<Known<0>>().toEqualTypeOf<0>();
    expectTypeOf<Known<1 | 2>>().toEqualTypeOf<number>();
    expectTypeOf<Known<-1>>().toEqualTypeOf<number>();
    expectTypeOf<Known<Branded>>().toEqualTypeOf<number>();
    expectTypeOf<Known<Untyped>>().toEqualTypeOf<number>();
    expectTypeOf<Known<never>>().toEqualTypeOf<number>();
  });

  it("sees a union even where one member extends another", () => {
    expectTypeOf<IsUnion<1>>().toEqualTypeOf<false>();
    expectTypeOf<IsUnion<never>>().toEqualTypeOf<false>();
    expectTypeOf<IsUnion<boolean>>().toEqualTypeOf<true>();
    expectTypeOf<IsUnion<{ a: 1 } | { a: 1; b: 2 }>>().toEqualTypeOf<true>();
  });
});

it("gives results that count as numbers while still generic", () => {
  type Numbers<List extends number[]> = List;
  type Results<N extends number> = Numbers<
    [
      Add<N, 1>,
      Subtract<N, 1>,
      Multiply<N, N>,
      RoundUp<N, 8>,
      Least<N | 4>,
      Greatest<N | 4>,
      Known<N>,
    ]
  >;
  expectTypeOf<Results<3>>().toEqualTypeOf<[4, 2, 9, 8, 3, 4, 3]>();
});
