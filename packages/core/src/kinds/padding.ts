import { defineCodec } from "../codec.ts";
import { fillBytes } from "../engine/memory.ts";
import type { CodecOf } from "../types/codec.ts";
import type { Leaf, NotStruct } from "../types/facts.ts";
import type { OneByte, Repeated } from "../types/length.ts";
import { checkSize } from "./length.ts";

/** `Size` bytes that mean nothing. */
export type Padding<Size extends number> = CodecOf<PaddingFacts<Size>>;

export interface PaddingFacts<Size extends number>
  extends Repeated<Size, never, OneByte>,
    Leaf<undefined, undefined, never, never>,
    NotStruct<"padding", "absent"> {}

/** Bytes that are written as zeros, skipped on reading, and absent from the value. */
export function padding<Size extends number>(size: Size): Padding<Size> {
  checkSize(size, "the size of padding");
  return defineCodec({
    shape: { kind: "padding" },
    size,
    omittable: true,
    read(input) {
      input.take(size);
    },
    write(output) {
      const start = output.take(size);
      fillBytes(output.bytes, start, size, 0);
    },
    emitRead(code) {
      code.line(`p+=${size};`);
      return "undefined";
    },
    emitWrite(code) {
      code.line(`${code.use(fillBytes)}(b,p,${size},0);p+=${size};`);
    },
  });
}
