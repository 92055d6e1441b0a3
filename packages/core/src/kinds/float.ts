import { defineCodec } from "../codec.ts";
import { expected } from "../engine/fault.ts";
import { FLOAT, UNORDERED } from "../engine/node.ts";
import { emitLoad, emitStore, load, scratch, store } from "../engine/scratch.ts";
import { loadWord, readWord, storeWord, writeWord } from "../engine/words.ts";
import type { CodecOf } from "../types/codec.ts";
import type { BytesIn, ScalarFacts } from "../types/integer.ts";

/** An IEEE 754 binary floating-point number of `Bits` bits. */
export type Float<Bits extends 16 | 32 | 64> = CodecOf<
  ScalarFacts<`f${Bits}`, BytesIn<Bits>, number, number, "float">
>;

function checkFloat(value: unknown): number {
  if (typeof value !== "number") throw expected("a number", value);
  return value;
}

function float(name: "f32" | "f64"): never {
  const view = scratch[name];
  const size = view.BYTES_PER_ELEMENT;
  return defineCodec({
    shape: { kind: "float", name },
    size,
    traits: FLOAT | UNORDERED,
    settle: (value) => (size === 4 && typeof value === "number" ? Math.fround(value) : value),
    read(input) {
      load(input.bytes, input.take(size), size, input.order);
      return view[0];
    },
    write(output, value) {
      view[0] = checkFloat(value);
      const start = output.take(size);
      store(output.bytes, start, size, output.order);
    },
    emitRead(code) {
      if (!code.viewed) return emitLoad(code, view);
      const value = code.local(`x.getFloat${8 * size}(p,${code.order !== "big"})`);
      code.line(`p+=${size};`);
      return value;
    },
    emitWrite(code, given) {
      const value = code.local(`+${given}`);
      // As `typeof` would, but with the number unboxed once. Only NaN is unequal to itself.
      code.require(`${value}===${given}||${given}!==${given}`);
      if (!code.viewed) emitStore(code, view, value);
      else code.line(`x.setFloat${8 * size}(p,${value},${code.order !== "big"});p+=${size};`);
    },
  });
}

function fromHalf(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  const magnitude =
    exponent === 31
      ? fraction
        ? Number.NaN
        : Infinity
      : exponent
        ? ((1024 + fraction) * (1 << exponent)) / 2 ** 25
        : fraction / 2 ** 24;
  return bits & 0x8000 ? -magnitude : magnitude;
}

/** Rounds straight from the double: going through a float would round twice. */
function toHalf(value: number): number {
  if (Number.isNaN(value)) return 0x7e00;
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  const magnitude = Math.abs(value);
  if (magnitude >= 65520) return sign | 0x7c00;
  // Subnormals share the step of the lowest exponent, and a carry runs on into the exponent.
  const scale = Math.max(31 - Math.clz32(magnitude * 2 ** 14), 0);
  const steps = (magnitude * 2 ** 24) / (1 << scale);
  const nearest = Math.round(steps);
  return sign | ((scale << 10) + (nearest - steps === 0.5 ? nearest & ~1 : nearest));
}

function half(): never {
  return defineCodec({
    shape: { kind: "float", name: "f16" },
    size: 2,
    traits: FLOAT | UNORDERED,
    settle: (value) => (typeof value === "number" ? fromHalf(toHalf(value)) : value),
    read: (input) => fromHalf(readWord(input.bytes, input.take(2), 2, input.order)),
    write(output, value) {
      const bits = toHalf(checkFloat(value));
      const start = output.take(2);
      writeWord(output.bytes, start, 2, output.order, bits);
    },
    emitRead(code) {
      const value = code.local(`${code.use(fromHalf)}${loadWord(code, 2)}`);
      code.line("p+=2;");
      return value;
    },
    emitWrite(code, value) {
      code.require(`typeof ${value}==="number"`);
      code.line(`${storeWord(code, 2, code.local(`${code.use(toHalf)}(${value})`))}p+=2;`);
    },
  });
}

/** A half-precision float. Values round to the nearest one, ties to even. */
export const f16: Float<16> = /* @__PURE__ */ half();
/** A single-precision float. Values round to the nearest one, ties to even. */
export const f32: Float<32> = /* @__PURE__ */ float("f32");
/** A double-precision float. */
export const f64: Float<64> = /* @__PURE__ */ float("f64");
