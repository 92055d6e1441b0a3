import { Fault } from "../engine/fault.ts";

/** A character encoding, as the text codecs use it. Each direction is strict. */
export interface Charset {
  readonly name: string;
  /** The bytes in one code unit, and so in a NUL. */
  readonly unit: number;
  /** Whether ASCII text is its own bytes, which opens the fast paths. */
  readonly keepsAscii: boolean;
  /** The bytes that `text` takes. Throws a `Fault` if it can't be written. */
  measure(text: string): number;
  /** Writes text that has been measured. */
  write(bytes: Uint8Array, start: number, text: string): void;
  /** Throws a `Fault` if the bytes are malformed. */
  read(bytes: Uint8Array, start: number, end: number): string;
}

/** The longest string that V8 can hold. Other engines allow more. */
export const MAX_TEXT_BYTES = 0x1fffffe8;

export function malformed(name: string): Fault {
  return new Fault("invalid-value", `the bytes are not valid ${name}`);
}

export function unwritable(name: string, text: string, index: number): Fault {
  const point = (text.codePointAt(index) as number).toString(16).toUpperCase().padStart(4, "0");
  return new Fault("invalid-value", `U+${point}, at index ${index}, can't be written in ${name}`);
}

/** Reads text, after refusing more than a string can hold. */
export function readText(charset: Charset, bytes: Uint8Array, start: number, end: number): string {
  if (end - start > MAX_TEXT_BYTES) {
    throw new Fault("limit", `text of ${end - start} bytes is longer than a string can be`);
  }
  return charset.read(bytes, start, end);
}

/** Where the first NUL code unit starts, or -1. */
export function findNul(bytes: Uint8Array, start: number, end: number, unit: number): number {
  for (let at = start; at + unit <= end; at += unit) {
    let index = 0;
    while (index < unit && bytes[at + index] === 0) index++;
    if (index === unit) return at;
  }
  return -1;
}
