import type { Add, IsLess, Multiply, Subtract } from "./arithmetic.ts";
import type { CodecOf } from "./codec.ts";
import type { Fixed, Leaf, NotStruct, Unstated } from "./facts.ts";

/** What a number of `Size` bytes needs from outside. */
export type OrderFor<Size> = number extends Size ? Unstated : Size extends 1 ? never : "order";

export interface ScalarFacts<
  Name extends string,
  Size extends number,
  Value,
  Input,
  Traits extends Unstated,
> extends Fixed<Size>,
    Leaf<Value, Input, Traits, OrderFor<Size>>,
    NotStruct<Name> {
  readonly align: Size extends 2 | 4 | 8 | 16 ? Size : number extends Size ? number : 1;
}

/** An unsigned integer of `Bits` bits. */
export type Uint<Bits extends number> = CodecOf<IntegerFacts<"u", Bits, never>>;

/** A two's complement integer of `Bits` bits. */
export type Int<Bits extends number> = CodecOf<IntegerFacts<"i", Bits, "signed">>;

export interface IntegerFacts<Letter extends string, Bits extends number, Sign extends Unstated>
  extends ScalarFacts<
    number extends Bits ? string : `${Letter}${Bits}`,
    BytesIn<Bits>,
    IntegerValue<Bits>,
    IntegerValue<Bits> | number,
    Sign | WidthTrait<Bits>
  > {}

/** A number up to 48 bits, and a bigint above. */
export type IntegerValue<Bits extends number> = ByWidth<IsLess<48, Bits>, number, bigint>;

export type WidthTrait<Bits extends number> = number extends Bits
  ? Unstated
  : ByWidth<IsLess<48, Bits>, never, "bigint">;

type ByWidth<IsWide, Narrow, Wide> = IsWide extends true ? Wide : Narrow;

/** `Bits / 8`, or `number` if that is not a whole number from 1 to 256. */
export type BytesIn<Bits extends number> = Bits extends keyof CommonWidths
  ? CommonWidths[Bits]
  : number extends Bits
    ? number
    : SearchBytes<Bits, 1>;

interface CommonWidths {
  8: 1;
  16: 2;
  24: 3;
  32: 4;
  48: 6;
  64: 8;
  128: 16;
  256: 32;
}

type SearchBytes<Bits extends number, Bytes extends number> = Bytes extends 257
  ? number
  : Multiply<Bytes, 8> extends Bits
    ? Bytes
    : IsLess<Multiply<Bytes, 8>, Bits> extends true
      ? SearchBytes<Bits, Add<Bytes, 1>>
      : number;

/** The largest value of the codec called `Name`; `number` if it has too many digits to matter. */
export type LargestOf<Name> = Name extends keyof Powers ? Subtract<Powers[Name], 1> : number;

interface Powers {
  u8: 256;
  u16: 65536;
  u24: 16777216;
  u32: 4294967296;
  u40: 1099511627776;
  u48: 281474976710656;
}
