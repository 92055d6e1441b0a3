import { defineCodec } from "../codec.ts";
import { interpreted } from "../engine/calls.ts";
import { expected, Fault, schemaError, show } from "../engine/fault.ts";
import type { Generator } from "../engine/generator.ts";
import { BIGINT, type NodeDefinition, SIGNED, UNORDERED } from "../engine/node.ts";
import { emitLoad, emitStore, load, scratch, store } from "../engine/scratch.ts";
import type { IntegerShape } from "../engine/shape.ts";
import { readWord, storeWord, writeWord } from "../engine/words.ts";
import type { BytesIn, Int, Uint } from "../types/integer.ts";
import { narrowInteger, outOfRange } from "./integer.ts";

const MAX_BITS = 2048;

export function bigintShape(name: string, bits: number, signed: boolean): IntegerShape {
  const limit = 1n << BigInt(signed ? bits - 1 : bits);
  return { kind: "integer", name, min: signed ? -limit : 0n, max: limit - 1n };
}

/** Turns a safe integer into a bigint, and leaves anything else as it is. */
export function widen(value: unknown): unknown {
  return Number.isSafeInteger(value) ? BigInt(value as number) : value;
}

/** Returns `value` as a bigint, if `shape` holds it exactly. */
export function checkBigint(value: unknown, shape: IntegerShape): bigint {
  const wide = widen(value);
  if (typeof wide === "number") {
    throw new Fault("out-of-range", `${show(value)} is not a safe integer: pass a bigint`);
  }
  if (typeof wide !== "bigint") throw expected("a bigint", value);
  if (wide < shape.min || wide > shape.max) throw outOfRange(value, shape);
  return wide;
}

/** Emits {@link checkBigint}, and returns the variable that holds the bigint. */
export function emitCheckBigint(
  code: Generator,
  value: string,
  bits: number,
  signed: boolean,
): string {
  const wide = code.local(`typeof ${value}==="bigint"?${value}:${code.use(widen)}(${value})`);
  code.require(
    `typeof ${wide}==="bigint"&&BigInt.as${signed ? "I" : "Ui"}ntN(${bits},${wide})===${wide}`,
  );
  return wide;
}

/** An integer of more than 48 bits, as a bigint. */
function wideInteger(bits: number, signed: boolean): NodeDefinition {
  const size = bits / 8;
  const shape = bigintShape((signed ? "i" : "u") + bits, bits, signed);
  const common = { shape, size, traits: BIGINT | UNORDERED | (signed ? SIGNED : 0), settle: widen };
  if (bits === 64) return { ...common, ...machineWord(shape, signed) };
  const behaviour = interpreted({
    read(input) {
      const start = input.take(size);
      let value = 0n;
      for (let done = 0; done < size; done += 6) {
        const count = Math.min(6, size - done);
        const at = input.order === "big" ? start + done : start + size - done - count;
        value =
          (value << BigInt(8 * count)) | BigInt(readWord(input.bytes, at, count, input.order));
      }
      return signed ? BigInt.asIntN(bits, value) : value;
    },
    write(output, value) {
      let rest = checkBigint(value, shape);
      const start = output.take(size);
      for (let done = 0; done < size; done += 6, rest >>= 48n) {
        const count = Math.min(6, size - done);
        const at = output.order === "big" ? start + size - done - count : start + done;
        writeWord(output.bytes, at, count, output.order, Number(BigInt.asUintN(48, rest)));
      }
    },
  });
  return { ...common, ...behaviour };
}

/** Sixty-four bits go through a typed array, which spares the bigints of any arithmetic. */
function machineWord(
  shape: IntegerShape,
  signed: boolean,
): Pick<NodeDefinition, "read" | "write" | "emitRead" | "emitWrite"> {
  const view = signed ? scratch.i64 : scratch.u64;
  return {
    read(input) {
      load(input.bytes, input.take(8), 8, input.order);
      return view[0];
    },
    write(output, value) {
      view[0] = checkBigint(value, shape);
      const start = output.take(8);
      store(output.bytes, start, 8, output.order);
    },
    emitRead: (code) => emitLoad(code, view),
    emitWrite(code, value) {
      code.line(`if(typeof ${value}==="number"){`);
      code.require(`Number.isSafeInteger(${value})${signed ? "" : `&&${value}>=0`}`);
      emitStoreSafeInteger(code, value);
      code.line("}else{");
      code.require(
        `typeof ${value}==="bigint"&&BigInt.as${signed ? "I" : "Ui"}ntN(64,${value})===${value}`,
      );
      emitStore(code, view, value);
      code.line("}");
    },
  };
}

/** Emits a write of a safe integer as eight bytes. */
export function emitStoreSafeInteger(code: Generator, value: string): void {
  const high = code.local(`Math.floor(${value}/4294967296)`);
  code.line(`${storeWord(code, 8, value)}${storeWord(code, 8, high, 4)}p+=8;`);
}

function integer(bits: number, signed: boolean): never {
  if (typeof bits !== "number" || !(bits > 0 && bits <= MAX_BITS && bits % 8 === 0)) {
    throw schemaError(
      `an integer's width must be a multiple of 8 up to ${MAX_BITS}, got ${show(bits)}: use bitfield for other widths`,
    );
  }
  return defineCodec((bits > 48 ? wideInteger : narrowInteger)(bits, signed));
}

type WholeBytes<Bits extends number> = number extends Bits
  ? Bits
  : number extends BytesIn<Bits>
    ? `An integer's width must be a multiple of 8 up to 2048, not ${Bits}: use bitfield for other widths`
    : Bits;

/** An unsigned integer of any whole number of bytes: a number up to 48 bits, a bigint above. */
export function uint<Bits extends number>(bits: WholeBytes<Bits>): Uint<Bits> {
  return integer(bits as number, false);
}

/** A signed integer of any whole number of bytes: a number up to 48 bits, a bigint above. */
export function int<Bits extends number>(bits: WholeBytes<Bits>): Int<Bits> {
  return integer(bits as number, true);
}

/** An unsigned 64-bit integer, as a bigint. */
export const u64: Uint<64> = /* @__PURE__ */ integer(64, false);
/** An unsigned 128-bit integer, as a bigint. */
export const u128: Uint<128> = /* @__PURE__ */ integer(128, false);
/** An unsigned 256-bit integer, as a bigint. */
export const u256: Uint<256> = /* @__PURE__ */ integer(256, false);
/** A signed 64-bit integer, as a bigint. */
export const i64: Int<64> = /* @__PURE__ */ integer(64, true);
/** A signed 128-bit integer, as a bigint. */
export const i128: Int<128> = /* @__PURE__ */ integer(128, true);
