import { describe, expectTypeOf, it } from "vitest";
import type { Add } from "./arithmetic.ts";
import type { Sum, SumOf } from "./sum.ts";

interface Field<Size extends number, Max extends number = Size> {
  readonly "~facts": { size: Size; max: Max };
}
type SizeOf<Fields> = SumOf<Fields, "size">;
type Untyped = ReturnType<typeof JSON.parse>;
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type TenTimes<T extends number[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T];

declare function struct<Fields>(fields: Fields): Field<SizeOf<Fields>>;
declare const u32: Field<4>;

describe("Sum", () => {
  it("adds the elements of a tuple", () => {
    expectTypeOf<Sum<[]>>().toEqualTypeOf<0>();
    expectTypeOf<Sum<readonly [1, 2, 4, 8, 32, 1]>>().toEqualTypeOf<48>();
    expectTypeOf<Sum<[1] | [2, 3]>>().toEqualTypeOf<1 | 5>();
  });

  it("handles 1,000 elements", () => {
    expectTypeOf<Sum<TenTimes<TenTimes<TenTimes<[3]>>>>>().toEqualTypeOf<3_000>();
  });

  it("widens when the length or an element is unknown", () => {
    expectTypeOf<Sum<4[]>>().toEqualTypeOf<number>();
    expectTypeOf<Sum<[1, 2?]>>().toEqualTypeOf<number>();
    expectTypeOf<Sum<[1?]>>().toEqualTypeOf<number>();
    expectTypeOf<Sum<[1, ...2[], 3]>>().toEqualTypeOf<number>();
    expectTypeOf<Sum<[1, number]>>().toEqualTypeOf<number>();
    expectTypeOf<Sum<[1, 2 | 3]>>().toEqualTypeOf<number>();
    expectTypeOf<Sum<Untyped>>().toEqualTypeOf<number>();
  });
});

describe("SumOf", () => {
  it("adds the named fact of every field, equal or not", () => {
    type Fields = { a: Field<4>; b: Field<4>; readonly c: Field<1, 256> };
    expectTypeOf<SumOf<Fields, "size">>().toEqualTypeOf<9>();
    expectTypeOf<SumOf<Fields, "max">>().toEqualTypeOf<264>();
    expectTypeOf<SizeOf<Record<never, never>>>().toEqualTypeOf<0>();
  });

  it("counts each field once on either side of a full batch", () => {
    type Sixteen = `${"a" | "b" | "c" | "d"}${1 | 2 | 3 | 4}`;
    expectTypeOf<SizeOf<Record<Exclude<Sixteen, "a1">, Field<1>>>>().toEqualTypeOf<15>();
    expectTypeOf<SizeOf<Record<Sixteen, Field<1>>>>().toEqualTypeOf<16>();
    expectTypeOf<SizeOf<Record<Sixteen | "z", Field<1>>>>().toEqualTypeOf<17>();
  });

  it("takes any key, in small structs and large", () => {
    type Awkward = "" | "a" | "aa" | "é" | "😀" | "😁" | "toString" | "__proto__" | 0 | 1.5;
    expectTypeOf<SizeOf<Record<Awkward, Field<2>>>>().toEqualTypeOf<20>();
    expectTypeOf<SizeOf<Record<Awkward | `${Awkward}_${Digit}`, Field<2>>>>().toEqualTypeOf<220>();
  });

  it("handles 1,000 fields with a common prefix", () => {
    type Name = `aRatherLongCommonPrefix${Digit}${Digit}${Digit}`;
    expectTypeOf<SizeOf<Record<Name, Field<4>>>>().toEqualTypeOf<4_000>();
  });

  it("widens when a field's fact is not one literal", () => {
    expectTypeOf<SizeOf<{ a: Field<1>; b: Field<number> }>>().toEqualTypeOf<number>();
    expectTypeOf<SizeOf<{ a: Field<1 | 2> }>>().toEqualTypeOf<number>();
    expectTypeOf<SizeOf<{ a: Field<1> | Field<2> }>>().toEqualTypeOf<number>();
    expectTypeOf<SizeOf<{ a: Untyped }>>().toEqualTypeOf<number>();
    expectTypeOf<SizeOf<{ a: Field<1> | Field<1, 2> }>>().toEqualTypeOf<1>();
  });

  it("widens when the set of fields is not certain", () => {
    expectTypeOf<SizeOf<{ a: Field<1>; b?: Field<1> }>>().toEqualTypeOf<number>();
    expectTypeOf<SizeOf<Record<string, Field<1>>>>().toEqualTypeOf<number>();
    expectTypeOf<SizeOf<Record<number, Field<1>>>>().toEqualTypeOf<number>();
    expectTypeOf<SizeOf<Record<"a" | `x${string}`, Field<1>>>>().toEqualTypeOf<number>();
    expectTypeOf<SizeOf<Untyped>>().toEqualTypeOf<number>();
  });

  it("gives a union for a union of structs", () => {
    expectTypeOf<SizeOf<{ a: Field<1> } | { a: Field<1>; b: Field<2> }>>().toEqualTypeOf<1 | 3>();
  });

  it("flows through generic functions", () => {
    const vertex = <C extends Field<number>>(c: C) => struct({ x: c, y: c, z: c });
    const tagged = <N extends number>(body: Field<N>) => struct({ tag: u32, body });
    const longer = <N extends number>(body: Field<Add<N, 1>>, _: N) => struct({ tag: u32, body });
    const extended = <Fields>(fields: Fields) => struct({ ...fields, tag: u32 });
    expectTypeOf(vertex(u32)).toEqualTypeOf<Field<12>>();
    expectTypeOf(tagged(vertex(u32))).toEqualTypeOf<Field<16>>();
    expectTypeOf(longer(u32, 3)).toEqualTypeOf<Field<8>>();
    expectTypeOf(extended({ a: u32 })).toEqualTypeOf<Field<8>>();
  });
});
