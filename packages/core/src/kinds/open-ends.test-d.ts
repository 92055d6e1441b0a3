import {
  array,
  bytes,
  type Codec,
  custom,
  type Infer,
  type Input,
  lazy,
  optional,
  ref,
  rest,
  struct,
  u8,
  u16,
  until,
  vlq,
} from "@bytefit/core";
import { HeapWriter } from "@bytefit/heap-writer";
import { StackWriter } from "@bytefit/stack-writer";
import { expectTypeOf, it } from "vitest";

declare const data: Uint8Array;

it("bounds trailing fields, terminated arrays and vlq", () => {
  const Hello = struct({ id: u8, more: optional(rest, u16) });
  expectTypeOf([Hello.minSize, Hello.maxSize] as const).toEqualTypeOf<readonly [1, 3]>();
  const List = array(u8, until(u16, 0), { max: 300 });
  expectTypeOf([List.minSize, List.maxSize] as const).toEqualTypeOf<readonly [2, 302]>();
  expectTypeOf(array(u8, until(u8, 0)).maxSize).toEqualTypeOf<number>();
  expectTypeOf(vlq.maxSize).toEqualTypeOf<10>();
  // @ts-expect-error: the terminator has no byte order
  List.decode(data);
  // @ts-expect-error: only an array has a terminator
  bytes(until(u8, 0));
});

it("refuses a ref that leaves a lazy", () => {
  // @ts-expect-error
  struct({ n: u8, data: lazy(() => bytes(ref("n"))) }).decode(data);
  lazy(() => struct({ n: u8, data: bytes(ref("n")) })).decode(data);
});

it("lets a generic function write what it decoded", () => {
  function _echo<C extends Codec>(item: C, value: Infer<C>, input: Input<C>) {
    new HeapWriter().write(item, value).write(item, input).writeAt(0, item, value);
    new StackWriter(8).write(item, value);
    return custom<Infer<C>>({
      read: (reader) => reader.read(item),
      write: (writer, given) => writer.write(item, given),
    });
  }
});

it("gives StackWriter.for an order", () => {
  const writer = StackWriter.for(u8, u16, { order: "big" });
  expectTypeOf(writer.capacity).toEqualTypeOf<2>();
  writer.write(u16, 1).order = "little";
  // @ts-expect-error
  StackWriter.for(u16).write(u16, 1);
});
