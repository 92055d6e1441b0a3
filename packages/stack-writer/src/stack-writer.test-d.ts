import { type Codec, string, u8 } from "@bytefit/core";
import { u16be, u32be } from "@bytefit/endian";
import { StackWriter } from "@bytefit/stack-writer";
import { expectTypeOf, it } from "vitest";

it("counts the bytes that a chain is sure to have used", () => {
  const writer = new StackWriter(16)
    .write(u32be, 1)
    .write(string(u8), "a")
    .writeBytes(u16be.encode(1));
  expectTypeOf(writer).toEqualTypeOf<StackWriter<16, 7, undefined>>();
  expectTypeOf(writer.reset()).toEqualTypeOf<StackWriter<16, 0, undefined>>();
});

it("takes the largest bound as its capacity", () => {
  expectTypeOf(StackWriter.for(u32be, string(u8)).capacity).toEqualTypeOf<256>();
});

it("can be passed to code that knows less about it", () => {
  const append = <V>(writer: StackWriter, codec: Codec<V>, value: V) => writer.write(codec, value);
  expectTypeOf(append(new StackWriter(8).write(u8, 1), u8, 2).capacity).toEqualTypeOf<number>();
});
