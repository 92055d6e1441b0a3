import { defineCodec } from "../codec.ts";
import { expected, schemaError, show } from "../engine/fault.ts";
import type { Generator } from "../engine/generator.ts";
import type { NodeDefinition } from "../engine/node.ts";
import { type Charset, readText } from "../text/charset.ts";
import { charsetOf, type Encoding } from "../text/encodings.ts";
import { type Pad, paddedText } from "../text/padded.ts";
import { fromBytes, isAscii, SHORT_TEXT, writeAscii } from "../text/single-byte.ts";
import type { CodecOf } from "../types/codec.ts";
import type { Leaf, NotStruct } from "../types/facts.ts";
import type {
  CheckedLength,
  LengthOptions,
  LengthSpec,
  NeedsOf,
  OneByte,
  Repeated,
  TraitsOf,
} from "../types/length.ts";
import { type Length, parseLength, repeatBounds } from "./length.ts";

/** Text in `L` bytes. */
export type Str<L, Max extends number = never> = CodecOf<StrFacts<L, Max>>;

export interface StrFacts<L, Max extends number>
  extends Repeated<L, Max, OneByte>,
    Leaf<string, string, TraitsOf<L>, NeedsOf<L>>,
    NotStruct<"string"> {}

/** Options for `string`. */
export interface StringOptions<Max extends number = number> extends LengthOptions<Max> {
  /** The default is `"utf-8"`. */
  readonly encoding?: Encoding | undefined;
  /**
   * What fills a fixed length. With `"\0"`, the default, the text ends at the first NUL; with `" "`
   * trailing spaces are dropped; with `"none"` the text must fill the field.
   */
  readonly pad?: Pad | undefined;
}

type Behaviour = Pick<NodeDefinition, "read" | "write" | "emitRead" | "emitWrite" | "settle">;

/** Up to this size, generated code handles a fixed ASCII field without a loop over its bytes. */
const MAX_UNROLLED = 12;

export function checkString(value: unknown): string {
  if (typeof value !== "string") throw expected("a string", value);
  return value;
}

function fixedString(size: number, charset: Charset, pad: Pad): Behaviour {
  const field = paddedText(charset, size, pad);
  const readField = (bytes: Uint8Array, start: number): string =>
    readText(charset, bytes, start, field.textEnd(bytes, start));
  const writeField = (bytes: Uint8Array, start: number, text: string): void =>
    field.write(bytes, start, text, field.measure(text));
  const unrolled = charset.keepsAscii && size > 0 && size <= MAX_UNROLLED;
  return {
    settle: (value) => (pad === " " && typeof value === "string" ? trimSpaces(value) : value),
    read: (input) => readField(input.bytes, input.take(size)),
    write(output, value) {
      const text = checkString(value);
      const used = field.measure(text);
      const start = output.take(size);
      field.write(output.bytes, start, text, used);
    },
    emitRead(code) {
      const general = `${code.use(readField)}(b,p)`;
      const value = code.local(unrolled ? shortAsciiSource(code, size, pad, general) : general);
      code.line(`p+=${size};`);
      return value;
    },
    emitWrite(code, text) {
      code.require(`typeof ${text}==="string"`);
      const general = `${code.use(writeField)}(b,p,${text});`;
      code.line(unrolled ? `if(!(${emitShortAscii(code, size, pad, text)}))${general}` : general);
      code.line(`p+=${size};`);
    },
  };
}

function trimSpaces(text: string): string {
  let end = text.length;
  while (text[end - 1] === " ") end--;
  return text.slice(0, end);
}

/** Source that reads a short field of ASCII in one call, and anything else through `general`. */
function shortAsciiSource(code: Generator, size: number, pad: Pad, general: string): string {
  const units = Array.from({ length: size }, (_, index) => code.local(`b[p+${index}]`));
  const first = (count: number): string =>
    count ? `String.fromCharCode(${units.slice(0, count)})` : '""';
  let text = first(size);
  if (pad === " ") {
    text = units.reduce(
      (shorter, unit, index) => `${unit}!==32?${first(index + 1)}:${shorter}`,
      '""',
    );
  } else if (pad === "\0") {
    text = units.reduceRight(
      (longer, unit, index) => `${unit}===0?${first(index)}:${longer}`,
      text,
    );
  }
  return `(${units.join("|")})<128?${text}:${general}`;
}

/** Emits a write of `text` as if it were ASCII, and returns the condition that this was right. */
function emitShortAscii(code: Generator, size: number, pad: Pad, text: string): string {
  const count = code.local(`${text}.length`);
  code.require(`${count}<=${size}`);
  const [all, index] = [code.local(0), code.local(0)];
  // Taking one away makes a NUL negative, so that the same test refuses it.
  const mixed = pad === "\0" ? "u|u-1" : "u";
  code.line(
    `for(;${index}<${count};${index}++){const u=${text}.charCodeAt(${index});${all}|=${mixed};b[p+${index}]=u}`,
  );
  if (pad === "none") return `${all}<128&&${count}===${size}`;
  code.line(`for(;${index}<${size};${index}++)b[p+${index}]=${pad.charCodeAt(0)};`);
  return `${all}>>>7===0`;
}

function variableString(length: Length, charset: Charset): Behaviour {
  function emitMeasured(code: Generator, text: string): void {
    const total = code.local(`${code.use(charset)}.measure(${text})`);
    length.emitWrite(code, total);
    code.need(total);
    code.line(`${code.use(charset)}.write(b,p,${text});p+=${total};`);
  }
  return {
    read(input) {
      const total = length.check(length.read(input));
      const start = input.take(total);
      return readText(charset, input.bytes, start, start + total);
    },
    write(output, value) {
      const text = checkString(value);
      const total = charset.measure(text);
      length.write(output, total);
      const start = output.take(total);
      charset.write(output.bytes, start, text);
      length.close(output);
    },
    emitRead(code) {
      const total = length.emitByteCount(code);
      const start = code.local("p");
      const span = `b,${start},p`;
      const general = `${code.use(readText)}(${code.use(charset)},${span})`;
      const short = `${total}<=${SHORT_TEXT}&&${code.use(isAscii)}(${span})?${code.use(fromBytes)}(${span}):`;
      code.line(`p+=${total};`);
      return code.local(charset.keepsAscii ? short + general : general);
    },
    emitWrite(code, text) {
      code.require(`typeof ${text}==="string"`);
      const gap = length.node ? length.node.size : 0;
      if (charset.keepsAscii && gap !== undefined) {
        // ASCII is copied and measured in one pass. No text takes fewer bytes than its length.
        const total = code.local(`${text}.length`);
        code.require(`${total}<=${length.max}`);
        code.need(`${gap}+${total}`);
        code.line(`if(${code.use(writeAscii)}(b,p+${gap},${text})){`);
        length.emitWrite(code, total);
        code.line(`p+=${total}}else{`);
        emitMeasured(code, text);
        code.line("}");
      } else emitMeasured(code, text);
      length.emitClose(code);
    },
  };
}

/**
 * Text, whose length counts bytes. Malformed bytes, and characters that the encoding lacks, are errors.
 *
 * @example
 * string(u8);                                  // UTF-8 behind its length
 * string(8, { encoding: "ascii", pad: " " }); // "AAPL    "
 */
export function string<L extends LengthSpec, Max extends number = never>(
  length: CheckedLength<L>,
  options?: StringOptions<Max>,
): Str<L, Max> {
  const count = parseLength(length, options?.max);
  const charset = charsetOf(options?.encoding);
  const fixed = count.kind === "fixed";
  const pad = options?.pad ?? (fixed ? "\0" : "none");
  if (pad !== "\0" && pad !== " " && pad !== "none") {
    throw schemaError(`pad must be "\\0", " " or "none", got ${show(pad)}`);
  }
  if (!fixed && pad !== "none") throw schemaError("only a string of fixed length has padding");
  return defineCodec({
    ...repeatBounds(count),
    ...(fixed ? fixedString(count.max, charset, pad) : variableString(count, charset)),
    shape: { kind: "string", length: count, charset, pad },
    parts: count.parts,
    traits: count.traits,
  });
}
