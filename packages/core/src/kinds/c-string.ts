import { defineCodec } from "../codec.ts";
import { countOf, Fault } from "../engine/fault.ts";
import { fillBytes } from "../engine/memory.ts";
import { findNul, readText } from "../text/charset.ts";
import { charsetOf, type Encoding, type TextEncoding } from "../text/encodings.ts";
import { refuseNul } from "../text/padded.ts";
import type { Add, Known } from "../types/arithmetic.ts";
import type { CodecOf } from "../types/codec.ts";
import type { Leaf, NotStruct, Variable } from "../types/facts.ts";
import { checkSize } from "./length.ts";
import { checkString } from "./string.ts";

/** Text of at most `Max` bytes, and a NUL of `Unit` bytes. */
export type CString<Unit extends number = 1, Max extends number = never> = CodecOf<
  CStringFacts<Unit, Max>
>;

export interface CStringFacts<Unit extends number, Max extends number>
  extends Variable<Unit, Add<Known<Max>, Unit>>,
    Leaf<string, string, never, never>,
    NotStruct<"cString"> {}

type UnitOf<Chosen> = Chosen extends TextEncoding
  ? number
  : Chosen extends `utf-16${string}`
    ? 2
    : 1;

/** Options for `cString`. */
export interface CStringOptions<Chosen extends Encoding = Encoding, Max extends number = number> {
  /** The default is `"utf-8"`. */
  readonly encoding?: Chosen;
  /** The most bytes of text, not counting the NUL. */
  readonly max?: Max;
}

/** Text that a NUL ends. The NUL is not part of the value, and the text can't hold one. */
export function cString<Chosen extends Encoding = "utf-8", Max extends number = never>(
  options?: CStringOptions<Chosen, Max>,
): CString<UnitOf<Chosen>, Max> {
  const charset = charsetOf(options?.encoding);
  const { unit } = charset;
  const max =
    options?.max === undefined || options.max === Infinity
      ? Infinity
      : checkSize(options.max, "max");
  const tooLong = (): Fault => new Fault("out-of-range", `the text is longer than ${countOf(max)}`);

  function measure(text: string): number {
    refuseNul(text);
    const size = charset.measure(text);
    if (size > max) throw tooLong();
    return size;
  }

  function put(bytes: Uint8Array, start: number, text: string, size: number): void {
    charset.write(bytes, start, text);
    fillBytes(bytes, start + size, unit, 0);
  }

  return defineCodec({
    shape: { kind: "cString", charset, max },
    minSize: unit,
    maxSize: max + unit,
    read(input) {
      const { bytes, pos: start, searched } = input;
      const stop = Math.min(input.end, start + max + unit);
      const end = findNul(bytes, searched?.from === start ? searched.to : start, stop, unit);
      if (end < 0) {
        const whole = stop - start - ((stop - start) % unit);
        if (whole > max) throw tooLong();
        input.searched = { from: start, to: start + whole };
        throw input.shortOf(whole + unit);
      }
      input.pos = end + unit;
      return readText(charset, bytes, start, end);
    },
    write(output, value) {
      const text = checkString(value);
      const size = measure(text);
      const start = output.take(size + unit);
      put(output.bytes, start, text, size);
    },
    emitRead(code) {
      const stop = max < Infinity ? `Math.min(e,p+${max + unit})` : "e";
      const end = code.local(`${code.use(findNul)}(b,p,${stop},${unit})`);
      code.require(`${end}>=0`);
      const text = code.local(`${code.use(readText)}(${code.use(charset)},b,p,${end})`);
      code.line(`p=${end}+${unit};`);
      return text;
    },
    emitWrite(code, text) {
      code.require(`typeof ${text}==="string"`);
      const size = code.local(`${code.use(measure)}(${text})`);
      code.need(`${size}+${unit}`);
      code.line(`${code.use(put)}(b,p,${text},${size});p+=${size}+${unit};`);
    },
  });
}
