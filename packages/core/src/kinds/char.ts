import { defineCodec, nodeOf } from "../codec.ts";
import { expected, Fault } from "../engine/fault.ts";
import { isSurrogate } from "../text/utf8.ts";
import type { CodecOf } from "../types/codec.ts";
import type { ScalarFacts } from "../types/integer.ts";
import { u32 } from "./integer.ts";

/** One code point in 4 bytes. */
export type Char32 = CodecOf<ScalarFacts<"char32", 4, string, string, never>>;

function toCharacter(point: number): string {
  if (point <= 0x10ffff && !isSurrogate(point)) return String.fromCodePoint(point);
  throw new Fault("invalid-value", `0x${point.toString(16)} is not a Unicode scalar value`);
}

function toPoint(value: unknown): number {
  const point = typeof value === "string" ? value.codePointAt(0) : undefined;
  if (point !== undefined && !isSurrogate(point) && String.fromCodePoint(point) === value)
    return point;
  throw expected("a string of one code point", value);
}

function character(): never {
  const word = nodeOf(u32);
  return defineCodec({
    shape: { kind: "char" },
    size: 4,
    traits: word.traits,
    read: (input) => toCharacter(word.read(input) as number),
    write: (output, value) => word.write(output, toPoint(value)),
    emitRead: (code) => code.local(`${code.use(toCharacter)}(${code.read(word)})`),
    emitWrite: (code, value) => code.write(word, code.local(`${code.use(toPoint)}(${value})`)),
  });
}

/** One Unicode scalar value in 4 bytes, as a string: Rust's `char`, C's `char32_t`. */
export const char32: Char32 = /* @__PURE__ */ character();
