import {
  array,
  be,
  type Codec,
  type FixedSize,
  type HeapWriter,
  type Infer,
  type Input,
  i32,
  profile,
  type Reader,
  StackWriter,
  sized,
  struct,
  transform,
  u8,
  u16,
  u32,
} from "bytefit";
import { expectTypeOf, test } from "vitest";

const Swap = be(struct({ a: i32, b: i32 }));
type Swap = Infer<typeof Swap>;

test("a generic function can hand its codec to writers and readers", () => {
  function relay<C extends Codec>(
    codec: C,
    value: Input<C>,
    heap: HeapWriter,
    stack: StackWriter<64>,
    reader: Reader,
  ) {
    heap.write(codec, value);
    stack.write(codec, value);
    return reader.read(codec);
  }
  expectTypeOf(relay<typeof Swap>).returns.toEqualTypeOf<Swap>();
});

test("a generic function can use the codecs that it builds", () => {
  function framed<C extends Codec>(codec: C, value: Input<C>): Infer<C>[] {
    const Frame = be(struct({ id: u16, items: sized(u32, array(codec, u8)) }));
    return Frame.decode(Frame.encode({ id: 1, items: [value] })).items;
  }
  function boxed<Value>(codec: Codec<Value>, value: Value): Value {
    const Box = be(struct({ id: u16, body: codec }));
    return Box.decode(Box.encode({ id: 1, body: value })).body;
  }
  expectTypeOf(framed(Swap, { a: 1, b: 2 })).toEqualTypeOf<Swap[]>();
  expectTypeOf(boxed(u32, 1)).toEqualTypeOf<number>();
});

test("a size that is still generic does not stop a write", () => {
  function stamp<N extends number, Value>(
    codec: FixedSize<N, Value>,
    value: Value,
    writer: StackWriter<N>,
  ) {
    return writer.write(codec, value).write(u8, 1).capacity;
  }
  expectTypeOf(stamp(Swap, { a: 1, b: 2 }, new StackWriter(8))).toEqualTypeOf<8>();
});

test("a profile lets an open codec through, to be checked at run time", () => {
  const rules = profile({ name: "Rules", order: "little", forbid: ["signed"] });
  const wrap = <C extends Codec>(body: C) => rules.struct({ body });
  expectTypeOf(wrap(u32).size).toEqualTypeOf<4>();
});

test("a transform takes what its encode function is annotated to take", () => {
  const Same = transform(u32, { decode: (n) => new Date(n), encode: (date) => date.getTime() });
  const Wider = transform(u32, { decode: (n) => new Date(n), encode: (at: Date | number) => +at });
  expectTypeOf<Input<typeof Same>>().toEqualTypeOf<Date>();
  expectTypeOf<Infer<typeof Wider>>().toEqualTypeOf<Date>();
  expectTypeOf<Input<typeof Wider>>().toEqualTypeOf<Date | number>();
});

test("readers and writers take one of several codecs", () => {
  const relay = (codec: typeof Swap | typeof u8, reader: Reader, heap: HeapWriter) => {
    const value = reader.read(codec);
    heap.write(codec, value);
    return value;
  };
  expectTypeOf(relay).returns.toEqualTypeOf<Swap | number>();
});
