import {
  array,
  type Bytes,
  type Codec,
  cStruct,
  f64,
  type Infer,
  type Input,
  type OffsetOf,
  pyStruct,
  type SizeOf,
  string,
  u8,
  u16,
  u32,
} from "@bytefit/core";
import { expectTypeOf, it } from "vitest";

it("parses a format into a tuple and a size", () => {
  const Record = pyStruct("< 2H x 04s ?q 0I c");
  expectTypeOf<Infer<typeof Record>>().toEqualTypeOf<
    [number, number, Bytes<4>, boolean, bigint, Bytes<1>]
  >();
  expectTypeOf<Input<typeof Record>[4]>().toEqualTypeOf<bigint | number>();
  expectTypeOf(Record.size).toEqualTypeOf<19>();
});

it("keeps the size of a large count, and gives its items as a rest element", () => {
  const Samples = pyStruct(">?50000h1000000x");
  expectTypeOf<Infer<typeof Samples>>().toEqualTypeOf<[boolean, ...number[]]>();
  expectTypeOf(Samples.size).toEqualTypeOf<1100001>();
});

it("claims nothing of a format that is not a literal", () => {
  const anyFormat = (format: string) => pyStruct(format);
  const anyCount = (count: number) => pyStruct(`<${count}s`);
  expectTypeOf(anyFormat("<I").size).toEqualTypeOf<number>();
  expectTypeOf(anyCount(1).size).toEqualTypeOf<number>();
  expectTypeOf<Infer<ReturnType<typeof anyFormat>>[0]>().toEqualTypeOf<
    number | bigint | boolean | Bytes<1> | Bytes
  >();
});

it("knows the whole layout of a C struct given as entries", () => {
  const Mixed = cStruct([
    ["a", u8],
    ["b", f64],
    ["c", u16],
  ]);
  expectTypeOf<SizeOf<typeof Mixed>>().toEqualTypeOf<24>();
  expectTypeOf<OffsetOf<typeof Mixed, "c">>().toEqualTypeOf<16>();
  expectTypeOf<Infer<typeof Mixed>>().toEqualTypeOf<{ a: number; b: number; c: number }>();
});

it("gives an object's size only where the order of its keys can't matter", () => {
  expectTypeOf(cStruct({}).size).toEqualTypeOf<0>();
  expectTypeOf(cStruct({ a: u8, b: f64 }).size).toEqualTypeOf<16>();
  expectTypeOf(cStruct({ a: array(u8, 3), b: u32, c: u16 }).size).toEqualTypeOf<12>();
  expectTypeOf(cStruct({ a: u8, b: u32, c: u8 }, { pack: 1 }).size).toEqualTypeOf<6>();
  expectTypeOf(cStruct({ a: u8, b: u32, c: u8 }).size).toEqualTypeOf<number>();
});

it("lets a C struct's size flow through a generic function", () => {
  const tagged = <C extends Codec>(value: C) => cStruct({ tag: u8, value });
  expectTypeOf(tagged(u32).size).toEqualTypeOf<8>();
});

it("refuses bad definitions", () => {
  // @ts-expect-error
  pyStruct("IH");
  // @ts-expect-error
  pyStruct("<4 s");
  // @ts-expect-error
  cStruct({ name: string(u8) });
  // @ts-expect-error
  cStruct({ a: u8 }, { pack: 3 });
});
