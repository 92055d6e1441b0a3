import { defineCodec } from "../codec.ts";
import { Fault } from "../engine/fault.ts";
import { BIGINT, SIGNED } from "../engine/node.ts";
import type { IntegerShape } from "../engine/shape.ts";
import type { CodecOf } from "../types/codec.ts";
import type { Leaf, NotStruct, Unstated, Variable } from "../types/facts.ts";
import { bigintShape, checkBigint, widen } from "./big-integer.ts";
import { checkNumber } from "./integer.ts";

/** An integer whose length, from 1 to `MaxSize` bytes, depends on its value. */
export type Varint<Value, MaxSize extends number, Traits extends Unstated = never> = CodecOf<
  VarintFacts<Value, MaxSize, Traits>
>;

export interface VarintFacts<Value, MaxSize extends number, Traits extends Unstated>
  extends Variable<1, MaxSize>,
    Leaf<Value, Value | number, Traits, never>,
    NotStruct<"varint"> {}

/** One way to spell integers in a varying number of bytes. */
interface Notation<Value> {
  /** The length of the integer at `start`. If it runs past `end`, at least one byte more than is there. */
  sizeAt(bytes: Uint8Array, start: number, end: number): number;
  decode(bytes: Uint8Array, start: number, size: number): Value;
  sizeOf(value: Value): number;
  encode(bytes: Uint8Array, start: number, size: number, value: Value): void;
}

const MAX_BIG_SIZE = 1024;

/** The shape of the integers that a number holds exactly. */
export function safeShape(name: string, signed: boolean): IntegerShape {
  return {
    kind: "integer",
    name,
    min: signed ? Number.MIN_SAFE_INTEGER : 0,
    max: Number.MAX_SAFE_INTEGER,
  };
}

export function checkSafe(value: number, instead: string): number {
  if (Number.isSafeInteger(value)) return value;
  throw new Fault("out-of-range", `the integer is too large for a number: use ${instead}`);
}

function varint<Value>(shape: IntegerShape, maxSize: number, notation: Notation<Value>): never {
  const { sizeAt, decode, sizeOf, encode } = notation;
  const wide = typeof shape.max === "bigint";
  const check = (value: unknown): Value =>
    (wide ? checkBigint : checkNumber)(value, shape) as Value;
  return defineCodec({
    shape,
    minSize: 1,
    maxSize,
    traits: (shape.min < 0 ? SIGNED : 0) | (wide ? BIGINT : 0),
    settle: wide ? widen : undefined,
    read(input) {
      const size = sizeAt(input.bytes, input.pos, Math.min(input.end, input.pos + maxSize));
      if (size > maxSize) throw new Fault("limit", `${shape.name} takes at most ${maxSize} bytes`);
      return decode(input.bytes, input.take(size), size);
    },
    write(output, value) {
      const checked = check(value);
      const size = sizeOf(checked);
      const start = output.take(size);
      encode(output.bytes, start, size, checked);
    },
    emitRead(code) {
      const size = code.local(`${code.use(sizeAt)}(b,p,Math.min(e,p+${maxSize}))`);
      code.require(`${size}<=${maxSize}`);
      code.need(size);
      const value = code.local(`${code.use(decode)}(b,p,${size})`);
      code.line(`p+=${size};`);
      return value;
    },
    emitWrite(code, value) {
      const checked = code.local(
        `${code.use(wide ? checkBigint : checkNumber)}(${value},${code.use(shape)})`,
      );
      const size = code.local(`${code.use(sizeOf)}(${checked})`);
      code.need(size);
      code.line(`${code.use(encode)}(b,p,${size},${checked});p+=${size};`);
    },
  });
}

function lebSizeAt(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && (bytes[at] as number) > 127) at++;
  return at - start + 1;
}

/** How many groups of seven bits an unsigned number takes. */
function groupsIn(value: number): number {
  let size = 1;
  for (let limit = 128; value >= limit; limit *= 128) size++;
  return size;
}

/** The last group of seven bits, which carries the sign if there is one. */
function lastGroup(byte: number, signed: boolean): number {
  return signed && byte > 63 ? byte - 128 : byte;
}

/** Ten bytes, enough for 64 bits, so that padded numbers from other programs can be read. */
function leb128(signed: boolean): never {
  return varint<number>(safeShape(signed ? "sleb128" : "uleb128", signed), 10, {
    sizeAt: lebSizeAt,
    decode(bytes, start, size) {
      let value = lastGroup(bytes[start + size - 1] as number, signed);
      for (let index = size - 1; index--; )
        value = value * 128 + ((bytes[start + index] as number) & 127);
      return checkSafe(value, signed ? "bigSleb128" : "bigUleb128");
    },
    sizeOf(value) {
      let size = 1;
      for (let limit = signed ? 64 : 128; value >= limit || value < -limit; limit *= 128) size++;
      return size;
    },
    encode(bytes, start, size, value) {
      let rest = value;
      for (let index = 0; index < size; index++, rest = Math.floor(rest / 128)) {
        bytes[start + index] = (rest & 127) | (index < size - 1 ? 128 : 0);
      }
    },
  });
}

function bigLeb128(signed: boolean): never {
  const shape = bigintShape(signed ? "bigSleb128" : "bigUleb128", 7 * MAX_BIG_SIZE, signed);
  return varint<bigint>(shape, MAX_BIG_SIZE, {
    sizeAt: lebSizeAt,
    decode(bytes, start, size) {
      let value = BigInt(lastGroup(bytes[start + size - 1] as number, signed));
      for (let index = size - 1; index--; )
        value = (value << 7n) | BigInt((bytes[start + index] as number) & 127);
      return value;
    },
    sizeOf(value) {
      const magnitude = value < 0n ? ~value : value;
      return Math.ceil((magnitude.toString(2).length + (signed ? 1 : 0)) / 7);
    },
    encode(bytes, start, size, value) {
      let rest = value;
      for (let index = 0; index < size; index++, rest >>= 7n) {
        bytes[start + index] = Number(rest & 127n) | (index < size - 1 ? 128 : 0);
      }
    },
  });
}

function bigEndianVarint(): never {
  return varint<number>(safeShape("vlq", false), 10, {
    sizeAt: lebSizeAt,
    decode(bytes, start, size) {
      let value = 0;
      for (let index = 0; index < size; index++)
        value = value * 128 + ((bytes[start + index] as number) & 127);
      return checkSafe(value, "a custom codec");
    },
    sizeOf: groupsIn,
    encode(bytes, start, size, value) {
      let rest = value;
      for (let index = size; index--; rest = Math.floor(rest / 128)) {
        bytes[start + index] = (rest & 127) | (index < size - 1 ? 128 : 0);
      }
    },
  });
}

function prefixVarint(): never {
  /** The values that the first byte has room for beside the length. */
  const room = (size: number): number => 256 >> Math.min(size, 8);
  return varint<number>(safeShape("vint64", false), 9, {
    sizeAt(bytes, start, end) {
      const first = start < end ? (bytes[start] as number) : 1;
      return first ? 32 - Math.clz32(first & -first) : 9;
    },
    decode(bytes, start, size) {
      let high = 0;
      for (let index = size; --index; ) high = high * 256 + (bytes[start + index] as number);
      return checkSafe(high * room(size) + ((bytes[start] as number) >> size), "a custom codec");
    },
    sizeOf: groupsIn,
    encode(bytes, start, size, value) {
      bytes[start] = ((value % room(size)) * 2 + 1) << (size - 1);
      let rest = Math.floor(value / room(size));
      for (let index = 1; index < size; index++, rest = Math.floor(rest / 256))
        bytes[start + index] = rest & 255;
    },
  });
}

/** Unsigned LEB128, as in WebAssembly, DWARF and Protocol Buffers: a safe integer in up to 10 bytes. */
export const uleb128: Varint<number, 10> = /* @__PURE__ */ leb128(false);
/** Signed LEB128: a safe integer in up to 10 bytes. */
export const sleb128: Varint<number, 10, "signed"> = /* @__PURE__ */ leb128(true);
/** Unsigned LEB128 as a bigint, in up to 1,024 bytes. */
export const bigUleb128: Varint<bigint, 1024, "bigint"> = /* @__PURE__ */ bigLeb128(false);
/** Signed LEB128 as a bigint, in up to 1,024 bytes. */
export const bigSleb128: Varint<bigint, 1024, "bigint" | "signed"> =
  /* @__PURE__ */ bigLeb128(true);
/** Seven bits a byte, highest first, as in MIDI and ASN.1: a safe integer in up to 10 bytes. */
export const vlq: Varint<number, 10> = /* @__PURE__ */ bigEndianVarint();
/** A safe integer in up to 9 bytes, whose length is the first byte's trailing zeros plus one. */
export const vint64: Varint<number, 9> = /* @__PURE__ */ prefixVarint();
