import { copyOf } from "../engine/memory.ts";
import { type Charset, malformed, unwritable } from "./charset.ts";
import { fromBytes, isAscii, SHORT_TEXT } from "./single-byte.ts";

interface Decoder {
  decode(bytes: Uint8Array): string;
}

declare const TextDecoder: new (label: string, options: object) => Decoder;

let decoder: Decoder | undefined;

export function isSurrogate(point: number): boolean {
  return point >= 0xd800 && point <= 0xdfff;
}

function measure(text: string): number {
  let size = text.length;
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) < 0x80) continue;
    const point = text.codePointAt(index) as number;
    if (isSurrogate(point)) throw unwritable("utf-8", text, index);
    size += point < 0x800 ? 1 : 2;
    if (point > 0xffff) index++;
  }
  return size;
}

function write(bytes: Uint8Array, start: number, text: string): void {
  let at = start;
  for (let index = 0; index < text.length; index++) {
    const point = text.codePointAt(index) as number;
    if (point < 0x80) {
      bytes[at++] = point;
      continue;
    }
    const following = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    bytes[at++] = (0xff80 >> following) | (point >> (6 * following));
    for (let left = following; left--; ) bytes[at++] = 0x80 | ((point >> (6 * left)) & 0x3f);
    if (following === 3) index++;
  }
}

function read(bytes: Uint8Array, start: number, end: number): string {
  const short = end - start <= SHORT_TEXT;
  if (short && isAscii(bytes, start, end)) return fromBytes(bytes, start, end);
  decoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  // Browsers refuse to decode from shared or resizable memory.
  const buffer = short ? undefined : (bytes.buffer as { resizable?: boolean });
  const plain = buffer instanceof ArrayBuffer && !(buffer as { resizable?: boolean }).resizable;
  const part = plain ? bytes.subarray(start, end) : copyOf(bytes, start, end - start);
  try {
    return decoder.decode(part);
  } catch {
    throw malformed("utf-8");
  }
}

export const utf8: Charset = { name: "utf-8", unit: 1, keepsAscii: true, measure, write, read };
