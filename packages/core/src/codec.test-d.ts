import {
  array,
  type Bytes,
  bool,
  bytes,
  type Codec,
  constant,
  enumOf,
  type FixedSize,
  f32,
  type Infer,
  type Input,
  i32,
  type MaxSizeOf,
  type MinSizeOf,
  type OffsetOf,
  offsetOf,
  optional,
  padding,
  Reader,
  rest,
  type SizeOf,
  sized,
  string,
  struct,
  transform,
  tuple,
  u8,
  u16,
  u24,
  u32,
  u48,
  u64,
  uint,
  union,
} from "@bytefit/core";
import { be, le } from "@bytefit/endian";
import { describe, expectTypeOf, it } from "vitest";

const Swap = be(struct({ a: i32, b: i32 })) satisfies FixedSize<8>;
declare const input: Uint8Array;
declare const count: number;

/** The three sizes of a codec, side by side. */
declare function sizes<C extends Codec>(codec: C): [SizeOf<C>, MinSizeOf<C>, MaxSizeOf<C>];

describe("Infer and Input", () => {
  it("follow each kind", () => {
    const Kinds = struct({
      narrow: u48,
      wide: u64,
      pair: tuple([bool, padding(1), string(u8)]),
      short: array(f32, 2),
      long: array(f32, 100),
      hash: bytes(32),
      side: enumOf(u8, { buy: 1, sell: 2 }),
      open: enumOf(u8, { tcp: 6 }, { open: true }),
      choice: union(u8, { ping: [1, u8] }, { fallback: bool }),
      maybe: optional(bool, u8),
      text: sized(u8, transform(u8, { decode: (n) => `${n}`, encode: (text) => Number(text) })),
      magic: constant(u8, 7),
      gap: padding(2),
    });
    expectTypeOf<Infer<typeof Kinds>>().toEqualTypeOf<{
      narrow: number;
      wide: bigint;
      pair: [boolean, string];
      short: [number, number];
      long: number[];
      hash: Bytes<32>;
      side: "buy" | "sell";
      open: "tcp" | number;
      choice: { kind: "ping"; value: number } | { kind: "unknown"; tag: number; value: boolean };
      maybe: number | undefined;
      text: string;
      magic: 7;
    }>();
    expectTypeOf<Infer<typeof Kinds>>().toExtend<Input<typeof Kinds>>();
  });

  it("let encode take less than decode gives, but nothing wrong", () => {
    const Message = le(struct({ magic: constant(u8, 7), id: u64, items: array(u8, 2) }));
    type Taken = Input<typeof Message>;
    expectTypeOf<{ readonly id: number; readonly items: readonly number[] }>().toExtend<Taken>();
    expectTypeOf<{ items: number[] }>().not.toExtend<Taken>();
    expectTypeOf<{ id: string; items: number[] }>().not.toExtend<Taken>();
    expectTypeOf<{ magic: 8; id: bigint; items: number[] }>().not.toExtend<Taken>();
  });
});

describe("sizes", () => {
  it("are literals for fixed codecs", () => {
    expectTypeOf(Swap.size).toEqualTypeOf<8>();
    expectTypeOf(sizes(struct({}))).toEqualTypeOf<[0, 0, 0]>();
    expectTypeOf(sizes(tuple([u24, uint(72), padding(3), string(5)]))).toEqualTypeOf<
      [20, 20, 20]
    >();
    expectTypeOf(sizes(sized(u8, u16))).toEqualTypeOf<[3, 3, 3]>();
    expectTypeOf(sizes(union(u8, { a: [1, u32], b: [2, f32] }))).toEqualTypeOf<[5, 5, 5]>();
  });

  it("are bounds for variable ones", () => {
    expectTypeOf(string(u8).size).toEqualTypeOf<undefined>();
    expectTypeOf(sizes(string(u8))).toEqualTypeOf<[number, 1, 256]>();
    expectTypeOf(sizes(array(u32, u16, { max: 10 }))).toEqualTypeOf<[number, 2, 42]>();
    expectTypeOf(sizes(optional(bool, u32))).toEqualTypeOf<[number, 1, 5]>();
    expectTypeOf(sizes(union(u8, { a: [1, u8], b: [2, u32] }))).toEqualTypeOf<[number, 2, 5]>();
    expectTypeOf(sizes(struct({ a: u8, b: bytes(rest) }))).toEqualTypeOf<[number, 1, number]>();
  });

  it("are never guessed", () => {
    const list: (typeof u8)[] = [u8];
    const fields: Record<string, typeof u8> = { a: u8 };
    expectTypeOf(sizes(tuple(list))).toEqualTypeOf<[number, number, number]>();
    expectTypeOf(sizes(struct(fields))).toEqualTypeOf<[number, number, number]>();
    expectTypeOf(sizes(array(u8, count))).toEqualTypeOf<[number, number, number]>();
    expectTypeOf<1 | 2>().toExtend<SizeOf<typeof either>>();
    const either = struct({ a: count ? u8 : u16 });
  });

  it("reach 2^40 bytes", () => {
    expectTypeOf(array(array(u32, 262_144), 1_048_576).size).toEqualTypeOf<1_099_511_627_776>();
  });

  it("flow through generic functions, 20 levels deep", () => {
    const vertex = <C extends Codec>(c: C) => struct({ x: c, y: c, z: c });
    expectTypeOf(vertex(f32).size).toEqualTypeOf<12>();
    const wrap = <C extends Codec>(inner: C) => struct({ tag: u8, inner });
    const five = <C extends Codec>(inner: C) => wrap(wrap(wrap(wrap(wrap(inner)))));
    const Deep = five(five(five(five(u32))));
    expectTypeOf(be(Deep).encode(be(Deep).decode(input))).toEqualTypeOf<Bytes<24>>();
  });

  it("add up over 300 fields", () => {
    type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
    const Wide = be(struct({} as Record<`field${0 | 1 | 2}${Digit}${Digit}`, typeof u24>));
    expectTypeOf(Wide.encode(Wide.decode(input))).toEqualTypeOf<Bytes<900>>();
  });
});

describe("FixedSize and Codec", () => {
  it("hold only for that size and that value", () => {
    expectTypeOf(Swap).toExtend<FixedSize<8, { a: number }>>();
    expectTypeOf(Swap).not.toExtend<FixedSize<4>>();
    expectTypeOf(string(u8)).not.toExtend<FixedSize<number>>();
    expectTypeOf(string(u8)).toExtend<Codec<string>>();
    expectTypeOf(string(u8)).not.toExtend<Codec<number>>();
  });

  it("let a function infer the size and the value", () => {
    const pack = <N extends number, V>(codec: FixedSize<N, V>, value: V): Bytes<N> =>
      codec.encode(value);
    const unpack = <V>(codec: Codec<V>): V => codec.decode(input);
    expectTypeOf(pack(Swap, { a: 1, b: 2 })).toEqualTypeOf<Bytes<8>>();
    expectTypeOf(unpack(string(u8))).toEqualTypeOf<string>();
  });
});

it("gives bytes that Web APIs take", () => {
  const wire = Swap.encode({ a: 5, b: 10 });
  expectTypeOf(wire.length).toEqualTypeOf<8>();
  expectTypeOf(crypto.subtle.digest("SHA-256", wire)).resolves.toEqualTypeOf<ArrayBuffer>();
  expectTypeOf(new Blob([wire, string(u8).encode("")]).size).toBeNumber();
});

it("gives literal offsets only where fields are entries of fixed size", () => {
  const Point = struct([
    ["x", u16],
    ["y", u16],
  ]);
  const Shape = be(
    struct([
      ["tag", u8],
      ["at", Point],
      ["name", string(u8)],
      ["last", u8],
    ]),
  );
  expectTypeOf<OffsetOf<typeof Shape, "at.y">>().toEqualTypeOf<3>();
  expectTypeOf(offsetOf(Shape, "name")).toEqualTypeOf<5>();
  expectTypeOf<OffsetOf<typeof Shape, "last">>().toEqualTypeOf<number>();
  expectTypeOf<OffsetOf<typeof Swap, "b">>().toEqualTypeOf<number>();
});

it("types what a Reader reads", () => {
  const reader = new Reader(input, { order: "big" });
  expectTypeOf(reader.read(u64)).toEqualTypeOf<bigint>();
  expectTypeOf([...reader.readMany(bool, 2)]).toEqualTypeOf<boolean[]>();
  expectTypeOf(reader.readBytes(4)).toEqualTypeOf<Bytes<4>>();
});
