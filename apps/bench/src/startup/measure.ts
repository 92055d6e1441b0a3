import assert from "node:assert/strict";
import type { CoderType } from "micro-packed";
import { type FieldType, protocol } from "../protocol.ts";
import { time } from "../timing.ts";

type Value = Record<string, number | bigint>;
type Define = (fields: [string, FieldType][]) => {
  encode(value: never): Uint8Array;
  decode(bytes: Uint8Array): unknown;
};

async function loadBytefit(jit: boolean): Promise<Define> {
  const { configure, f32, f64, i32, struct, u8, u16, u32, u64 } = await import("@bytefit/core");
  const { le } = await import("@bytefit/endian");
  configure({ jit });
  const codecs = { u8, u16, u32, i32, u64, f32, f64 };
  return (fields) => le(struct(Object.fromEntries(fields.map(([key, as]) => [key, codecs[as]]))));
}

async function loadMicroPacked(): Promise<Define> {
  const { F32LE, F64LE, I32LE, struct, U8, U16LE, U32LE, U64LE } = await import("micro-packed");
  const codecs = { u8: U8, u16: U16LE, u32: U32LE, i32: I32LE, u64: U64LE, f32: F32LE, f64: F64LE };
  const loose = codecs as Record<FieldType, CoderType<unknown>>;
  return (fields) => struct(Object.fromEntries(fields.map(([key, as]) => [key, loose[as]])));
}

const libraries = {
  bytefit: () => loadBytefit(true),
  "no-jit": () => loadBytefit(false),
  "micro-packed": loadMicroPacked,
};

export type Library = keyof typeof libraries;

/** The milliseconds to define `count` messages and encode and decode each once, after importing. */
export async function defineAndUse(library: Library, count: number): Promise<number> {
  const define = await libraries[library]();
  const messages = protocol(count, 12);
  const values = messages.map(
    (fields): Value =>
      Object.fromEntries(fields.map(([key, as], n) => [key, as === "u64" ? BigInt(n) : n])),
  );
  let decoded: unknown[] = [];
  const elapsed = time(() => {
    decoded = messages
      .map(define)
      .map((codec, index) => codec.decode(codec.encode(values[index] as never)));
  });
  assert.deepEqual(decoded, values);
  return elapsed;
}
