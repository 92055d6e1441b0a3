import { defineCodec } from "../codec.ts";
import { SIGNED, UNORDERED } from "../engine/node.ts";
import { load, scratch, store } from "../engine/scratch.ts";
import { loadWord } from "../engine/words.ts";
import type { CodecOf } from "../types/codec.ts";
import type { ScalarFacts } from "../types/integer.ts";
import { emitStoreSafeInteger } from "./big-integer.ts";
import { checkNumber } from "./integer.ts";
import { checkSafe, safeShape } from "./varint.ts";

/** A safe integer from 0 up, in 8 bytes. */
export type Usize = CodecOf<ScalarFacts<"usize", 8, number, number, never>>;
/** A safe integer, in 8 bytes. */
export type Isize = CodecOf<ScalarFacts<"isize", 8, number, number, "signed">>;

function machineSize(signed: boolean): never {
  const shape = safeShape(signed ? "isize" : "usize", signed);
  const { words, low, high } = scratch;
  return defineCodec({
    shape,
    size: 8,
    traits: UNORDERED | (signed ? SIGNED : 0),
    read(input) {
      load(input.bytes, input.take(8), 8, input.order);
      const upper = signed ? (words[high] as number) : (words[high] as number) >>> 0;
      return checkSafe(upper * 2 ** 32 + ((words[low] as number) >>> 0), signed ? "i64" : "u64");
    },
    write(output, value) {
      const checked = checkNumber(value, shape);
      const start = output.take(8);
      words[low] = checked;
      words[high] = Math.floor(checked / 2 ** 32);
      store(output.bytes, start, 8, output.order);
    },
    emitRead(code) {
      const upper = `(${loadWord(code, 8, 4)}${signed ? "" : ">>>0"})`;
      const value = code.local(`${upper}*4294967296+(${loadWord(code, 8)}>>>0)`);
      code.require(`Number.isSafeInteger(${value})`);
      code.line("p+=8;");
      return value;
    },
    emitWrite(code, value) {
      code.require(`Number.isSafeInteger(${value})${signed ? "" : `&&${value}>=0`}`);
      emitStoreSafeInteger(code, value);
    },
  });
}

/** An unsigned 64-bit integer as a number, for sizes and offsets. One above 2^53 − 1 is an error. */
export const usize: Usize = /* @__PURE__ */ machineSize(false);
/** A signed 64-bit integer as a number. One that a number can't hold exactly is an error. */
export const isize: Isize = /* @__PURE__ */ machineSize(true);
