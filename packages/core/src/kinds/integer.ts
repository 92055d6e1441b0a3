import { defineCodec } from "../codec.ts";
import { expected, Fault, show } from "../engine/fault.ts";
import type { Generator } from "../engine/generator.ts";
import { type NodeDefinition, SIGNED, UNORDERED } from "../engine/node.ts";
import type { IntegerShape } from "../engine/shape.ts";
import { loadWord, readWord, storeWord, writeWord } from "../engine/words.ts";
import type { Int, Uint } from "../types/integer.ts";

type NumberShape = IntegerShape & { readonly min: number; readonly max: number };

/** The shape of an integer of up to 53 bits. */
export function numberShape(name: string, bits: number, signed: boolean): NumberShape {
  const limit = 2 ** (signed ? bits - 1 : bits);
  return { kind: "integer", name, min: signed ? -limit : 0, max: limit - 1 };
}

export function outOfRange(value: unknown, { name, min, max }: IntegerShape): Fault {
  return new Fault("out-of-range", `${show(value)} does not fit in ${name} (${min} to ${max})`);
}

/** Returns `value` if it is a number that `shape` holds exactly. */
export function checkNumber(value: unknown, shape: IntegerShape): number {
  if (typeof value !== "number") throw expected("a number", value);
  if (Number.isInteger(value) && value >= shape.min && value <= shape.max) return value;
  throw outOfRange(value, shape);
}

/**
 * {@link emitCheckNumber}, for up to 32 bits. What fits is what comes out the same when it is forced
 * to fit. That unboxes the value once, where a test of its type would do so again.
 */
function emitCheckWord(code: Generator, value: string, { min, max }: NumberShape): string {
  const forced = code.local(`((+${value}-(${min})&${max - min})>>>0)+${min}`);
  code.require(`${forced}===${value}`);
  return forced;
}

/** Emits {@link checkNumber}, and returns a variable that holds the number. */
export function emitCheckNumber(code: Generator, value: string, shape: NumberShape): string {
  const { min, max } = shape;
  if (max - min < 2 ** 32) return emitCheckWord(code, value, shape);
  code.require(`Number.isInteger(${value})&&${value}>=${min}&&${value}<=${max}`);
  return value;
}

/** An integer of up to 32 bits. */
function wordInteger(bits: number, signed: boolean): NodeDefinition & { shape: NumberShape } {
  const size = bits / 8;
  const shape = numberShape((signed ? "i" : "u") + bits, bits, signed);
  const modulus = 2 ** bits;
  return {
    shape,
    size,
    traits: (signed ? SIGNED : 0) | (size > 1 ? UNORDERED : 0),
    read(input) {
      const value = readWord(input.bytes, input.take(size), size, input.order);
      return value > shape.max ? value - modulus : value;
    },
    write(output, value) {
      const checked = checkNumber(value, shape);
      const start = output.take(size);
      writeWord(output.bytes, start, size, output.order, checked);
    },
    emitRead(code) {
      const value = code.local(
        loadWord(code, size) + (signed ? signExtension(bits) : size === 4 ? ">>>0" : ""),
      );
      code.line(`p+=${size};`);
      return value;
    },
    emitWrite(code, value) {
      code.line(`${storeWord(code, size, emitCheckWord(code, value, shape))}p+=${size};`);
    },
  };
}

function signExtension(bits: number): string {
  return `<<${32 - bits}>>${32 - bits}`;
}

/** An integer of up to 48 bits, as a number. Past 32 bits, generated code takes it in two words. */
export function narrowInteger(bits: number, signed: boolean): NodeDefinition {
  const size = bits / 8;
  const word = wordInteger(bits, signed);
  if (size <= 4) return word;
  return {
    ...word,
    emitRead(code) {
      const high = loadWord(code, size, 4) + (signed ? signExtension(bits - 32) : "");
      const value = code.local(`(${high})*4294967296+(${loadWord(code, size)}>>>0)`);
      code.line(`p+=${size};`);
      return value;
    },
    emitWrite(code, given) {
      const value = emitCheckNumber(code, given, word.shape);
      const high = code.local(`Math.floor(${value}/4294967296)`);
      code.line(`${storeWord(code, size, value)}${storeWord(code, size, high, 4)}p+=${size};`);
    },
  };
}

function integer(bits: number, signed: boolean): never {
  return defineCodec(wordInteger(bits, signed));
}

/** Apart from {@link integer}, so that a bundle without these leaves out their code. */
function twoWordInteger(bits: number, signed: boolean): never {
  return defineCodec(narrowInteger(bits, signed));
}

/** An unsigned 8-bit integer. */
export const u8: Uint<8> = /* @__PURE__ */ integer(8, false);
/** An unsigned 16-bit integer. */
export const u16: Uint<16> = /* @__PURE__ */ integer(16, false);
/** An unsigned 24-bit integer. */
export const u24: Uint<24> = /* @__PURE__ */ integer(24, false);
/** An unsigned 32-bit integer. */
export const u32: Uint<32> = /* @__PURE__ */ integer(32, false);
/** An unsigned 48-bit integer. */
export const u48: Uint<48> = /* @__PURE__ */ twoWordInteger(48, false);

/** A signed 8-bit integer. */
export const i8: Int<8> = /* @__PURE__ */ integer(8, true);
/** A signed 16-bit integer. */
export const i16: Int<16> = /* @__PURE__ */ integer(16, true);
/** A signed 24-bit integer. */
export const i24: Int<24> = /* @__PURE__ */ integer(24, true);
/** A signed 32-bit integer. */
export const i32: Int<32> = /* @__PURE__ */ integer(32, true);
/** A signed 48-bit integer. */
export const i48: Int<48> = /* @__PURE__ */ twoWordInteger(48, true);
