import { CodecError } from "../codec-error.ts";
import { show } from "./fault.ts";

/** Anything that holds bytes: a typed array, a `DataView`, a `Buffer` or a buffer. */
export type ByteSource = ArrayBufferView | ArrayBufferLike;

/** Below this many bytes a loop beats `subarray` followed by `set`. */
const SHORT = 64;

/** The built-in class of a value, which unlike `instanceof` holds across realms. */
export function classOf(value: unknown): string | undefined {
  return (value as Uint8Array | undefined)?.[Symbol.toStringTag];
}

/** Views any source of bytes as a `Uint8Array`, without copying. */
export function toBytes(source: unknown): Uint8Array {
  if (source instanceof Uint8Array && source.length) return source;
  let got = show(source);
  try {
    if (ArrayBuffer.isView(source)) {
      // A view that has lost its memory looks empty, but `at` throws.
      (source as Partial<Uint8Array>).at?.(0);
      return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
    }
    if (classOf(source)?.endsWith("ArrayBuffer")) return new Uint8Array(source as ArrayBuffer);
  } catch {
    got = "a detached buffer";
  }
  throw new CodecError("invalid-value", `expected bytes, got ${got}`, { offset: 0 });
}

/** A plain `Uint8Array` with a buffer of its own, even when `bytes` is a `Buffer` or shared. */
export function copyOf(bytes: Uint8Array, start: number, count: number): Uint8Array {
  if (count > SHORT) return new Uint8Array(bytes.subarray(start, start + count));
  const copy = new Uint8Array(count);
  for (let index = 0; index < count; index++) copy[index] = bytes[start + index] as number;
  return copy;
}

/** Writes `count` copies of `byte`. */
export function fillBytes(bytes: Uint8Array, start: number, count: number, byte: number): void {
  if (count > SHORT) bytes.fill(byte, start, start + count);
  else for (let index = 0; index < count; index++) bytes[start + index] = byte;
}

/** A plain `Uint8Array` over part of `bytes`. */
export function viewOf(bytes: Uint8Array, start: number, count: number): Uint8Array {
  return new Uint8Array(bytes.buffer, bytes.byteOffset + start, count);
}

/** The byte order of the machine that runs this code. */
export const nativeOrder: "little" | "big" = /* @__PURE__ */ (() =>
  new Uint8Array(Uint16Array.of(1).buffer)[0] ? "little" : "big")();

/** Above this many bytes, a `DataView` repays the time that it takes to make one. */
export const WORTH_A_VIEW = 512;

export function dataViewOf(view: ArrayBufferView, start: number, count: number): DataView {
  return new DataView(view.buffer, view.byteOffset + start, count);
}

/**
 * Whether `bytes` still has `end` bytes. It asks for the last one, because once optimised code in
 * Node 20 has met a resizable buffer, it goes on seeing the old `length` of a detached one.
 */
export function reaches(bytes: Uint8Array, end: number): boolean {
  return !end || (bytes[end - 1] as number) >= 0;
}
