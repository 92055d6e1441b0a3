import {
  type AnyCodec,
  array,
  type bigUleb128,
  bitfield,
  bytes,
  type Codec,
  type char32,
  checksum,
  computed,
  crc32,
  cString,
  custom,
  enumBits,
  f32,
  flag,
  type Infer,
  type Input,
  i8,
  isize,
  lazy,
  type MaxSizeOf,
  type MinSizeOf,
  optional,
  padBits,
  profile,
  ref,
  type SizeOf,
  signedBits,
  sleb128,
  struct,
  typedArray,
  u8,
  u16,
  u32,
  u64,
  uleb128,
  union,
  usize,
  type vint64,
  when,
} from "@bytefit/core";
import { ordered } from "@bytefit/endian";
import { expectTypeOf, it } from "vitest";

type Bounds<C extends AnyCodec> = [MinSizeOf<C>, MaxSizeOf<C>];
const data = new Uint8Array();

it("types scalars and text", () => {
  expectTypeOf<Infer<typeof uleb128 | typeof usize>>().toEqualTypeOf<number>();
  expectTypeOf<Infer<typeof bigUleb128>>().toEqualTypeOf<bigint>();
  expectTypeOf<Input<typeof bigUleb128>>().toEqualTypeOf<bigint | number>();
  expectTypeOf<Infer<typeof char32>>().toEqualTypeOf<string>();
  expectTypeOf<[SizeOf<typeof char32>, SizeOf<typeof isize>]>().toEqualTypeOf<[4, 8]>();
  expectTypeOf<Bounds<typeof uleb128>>().toEqualTypeOf<[1, 10]>();
  expectTypeOf<Bounds<typeof vint64>>().toEqualTypeOf<[1, 9]>();
  const Name = cString({ encoding: "utf-16le", max: 8 });
  const Unbounded = cString();
  expectTypeOf<Bounds<typeof Name>>().toEqualTypeOf<[2, 10]>();
  expectTypeOf<Bounds<typeof Unbounded>>().toEqualTypeOf<[1, number]>();
});

it("types a typed array", () => {
  const Vector = typedArray(f32, 3);
  expectTypeOf(Vector.size).toEqualTypeOf<12>();
  expectTypeOf<Infer<typeof Vector>>().toExtend<Float32Array>();
  expectTypeOf<readonly number[]>().toExtend<Input<typeof Vector>>();
  // @ts-expect-error: no typed array holds varints
  typedArray(uleb128, 3);
});

it("types a bitfield's members, without its padding", () => {
  const Word = bitfield(u64, {
    on: flag,
    mode: enumBits(2, { a: 0, b: 1 }),
    step: signedBits(4),
    unused: padBits(7),
    wide: 50,
  });
  expectTypeOf<Infer<typeof Word>>().toEqualTypeOf<{
    on: boolean;
    mode: "a" | "b";
    step: number;
    wide: bigint;
  }>();
  expectTypeOf(Word.size).toEqualTypeOf<8>();
});

it("makes a filled field optional going in, and only then", () => {
  const Message = struct({
    n: u8,
    has: u8,
    type: u8,
    data: bytes(ref("n")),
    extra: optional(ref("has"), u8),
    body: union(ref("type"), { a: [1, u8] }),
  });
  Message.encode({ data, body: { kind: "a", value: 1 } });
  expectTypeOf<Infer<typeof Message>["n" | "has" | "type"]>().toEqualTypeOf<number>();
});

it("makes a filled member optional, but not its neighbours", () => {
  const InStruct = struct({ head: struct({ id: u8, n: u8 }), data: bytes(ref("head.n")) });
  const InBits = struct({ head: bitfield(u8, { id: 4, n: 4 }), data: bytes(ref("head.n")) });
  InStruct.encode({ head: { id: 1 }, data });
  InBits.encode({ head: { id: 1 }, data });
  // @ts-expect-error: id is missing
  InBits.encode({ head: { n: 1 }, data });
});

it("makes a field optional that an inner struct fills in", () => {
  const Row = struct({ cells: array(u8, ref("width")) });
  struct({ width: u8, row: Row }).encode({ row: { cells: [1] } });
  // @ts-expect-error: nothing gives the width
  Row.encode({ cells: [1] });
});

it("still asks for a field that is only read", () => {
  const Versioned = struct({
    version: u8,
    extra: when(ref("version"), (version) => version > 1, u8),
  });
  expectTypeOf<Infer<typeof Versioned>["extra"]>().toEqualTypeOf<number | undefined>();
  expectTypeOf<Bounds<typeof Versioned>>().toEqualTypeOf<[1, 2]>();
  Versioned.encode({ version: 1 });
  // @ts-expect-error: version is missing
  Versioned.encode({ extra: 1 });
});

it("needs no order where the data picks it", () => {
  const Marked = struct({
    mark: u8,
    body: ordered(ref("mark"), (mark) => (mark ? "big" : "little"), u16),
  });
  expectTypeOf(Marked.encode({ mark: 1, body: 2 }).length).toEqualTypeOf<3>();
});

it("makes derived fields optional, and keeps their size", () => {
  const Block = struct({ a: u8, twice: computed(u8, (s) => s.a * 2), crc: checksum(u32, crc32) });
  expectTypeOf(Block.encode({ a: 1 }, { order: "big" }).length).toEqualTypeOf<6>();
  expectTypeOf<Infer<typeof Block>>().toEqualTypeOf<{ a: number; twice: number; crc: number }>();
});

it("types a recursive definition by its annotation", () => {
  interface Tree {
    value: number;
    children: Tree[];
  }
  const Tree: Codec<Tree> = struct({
    value: u8,
    children: array(
      lazy(() => Tree),
      u8,
    ),
  });
  expectTypeOf(Tree.decode(data)).toEqualTypeOf<Tree>();
});

it("keeps a custom codec's value and literal size", () => {
  const Day = custom({
    size: 2,
    read: (reader) => new Date(reader.read(u16)),
    write: (writer, day) => writer.write(u16, day.getTime()),
  });
  const Entry = struct({ id: u8, day: Day });
  expectTypeOf<Infer<typeof Entry>>().toEqualTypeOf<{ id: number; day: Date }>();
  expectTypeOf(Entry.size).toEqualTypeOf<3>();
});

it("finds a forbidden trait through each kind", () => {
  const { struct: unsigned } = profile({ name: "Unsigned", forbid: ["signed"] });
  unsigned({ a: uleb128, b: usize, c: typedArray(u8, 1), d: bitfield(u8, { a: 8 }) });
  // @ts-expect-error
  unsigned({ a: sleb128 });
  // @ts-expect-error
  unsigned({ a: isize });
  // @ts-expect-error
  unsigned({ a: typedArray(i8, 1) });
  // @ts-expect-error
  unsigned({ a: u8, b: when(ref("a"), Boolean, i8) });
  // @ts-expect-error
  unsigned({ a: u8, b: ordered(ref("a"), () => "big", i8) });
  // @ts-expect-error
  unsigned({ a: computed(i8, () => 0) });
  // @ts-expect-error
  unsigned({ a: u8, b: checksum(i8, () => 0) });
  // @ts-expect-error
  unsigned({ a: lazy(() => i8) });
});

it("lets a checksum end at itself, but not reach outside its struct", () => {
  struct({ a: u8, sum: checksum(u8, () => 0, { to: "sum" }) }).encode({ a: 1 });
  const Inner = struct({ b: u8, sum: checksum(u8, () => 0, { from: "a" }) });
  // @ts-expect-error: a is no sibling of sum
  struct({ a: u8, inner: Inner }).decode(data);
});
