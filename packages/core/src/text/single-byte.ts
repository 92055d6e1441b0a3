import { type Charset, malformed, unwritable } from "./charset.ts";

const fromCharCode = /* @__PURE__ */ (() => String.fromCharCode)() as (
  ...codes: (number | undefined)[]
) => string;

/** Above this length, one call for many characters beats many calls for few. */
export const SHORT_TEXT = 48;
const ARGUMENTS_PER_CALL = 8192;

/** Each code unit of `units`, from `start` to `end`, as one character. */
export function fromUnits(units: Uint8Array | Uint16Array, start: number, end: number): string {
  let text = "";
  for (let at = start; at < end; at += ARGUMENTS_PER_CALL) {
    const part = units.subarray(at, Math.min(end, at + ARGUMENTS_PER_CALL));
    text += Reflect.apply(fromCharCode, undefined, part);
  }
  return text;
}

/** Each byte as one character. */
export function fromBytes(bytes: Uint8Array, start: number, end: number): string {
  if (end - start > SHORT_TEXT) return fromUnits(bytes, start, end);
  let text = "";
  let at = start;
  for (; end - at > 12; at += 12) text += fromFewBytes(bytes, at, 12);
  return text + fromFewBytes(bytes, at, end - at);
}

/** One call with every code is several times faster than a loop or a `TextDecoder`. */
function fromFewBytes(b: Uint8Array, p: number, count: number): string {
  // biome-ignore format: one case a line
  switch (count) {
    case 0: return "";
    case 1: return fromCharCode(b[p]);
    case 2: return fromCharCode(b[p], b[p + 1]);
    case 3: return fromCharCode(b[p], b[p + 1], b[p + 2]);
    case 4: return fromCharCode(b[p], b[p + 1], b[p + 2], b[p + 3]);
    case 5: return fromCharCode(b[p], b[p + 1], b[p + 2], b[p + 3], b[p + 4]);
    case 6: return fromCharCode(b[p], b[p + 1], b[p + 2], b[p + 3], b[p + 4], b[p + 5]);
    case 7: return fromCharCode(b[p], b[p + 1], b[p + 2], b[p + 3], b[p + 4], b[p + 5], b[p + 6]);
    case 8: return fromCharCode(b[p], b[p + 1], b[p + 2], b[p + 3], b[p + 4], b[p + 5], b[p + 6], b[p + 7]);
    case 9: return fromCharCode(b[p], b[p + 1], b[p + 2], b[p + 3], b[p + 4], b[p + 5], b[p + 6], b[p + 7], b[p + 8]);
    case 10: return fromCharCode(b[p], b[p + 1], b[p + 2], b[p + 3], b[p + 4], b[p + 5], b[p + 6], b[p + 7], b[p + 8], b[p + 9]);
    case 11: return fromCharCode(b[p], b[p + 1], b[p + 2], b[p + 3], b[p + 4], b[p + 5], b[p + 6], b[p + 7], b[p + 8], b[p + 9], b[p + 10]);
    default: return fromCharCode(b[p], b[p + 1], b[p + 2], b[p + 3], b[p + 4], b[p + 5], b[p + 6], b[p + 7], b[p + 8], b[p + 9], b[p + 10], b[p + 11]);
  }
}

export function isAscii(bytes: Uint8Array, start: number, end: number): boolean {
  let all = 0;
  for (let at = start; at < end; at++) all |= bytes[at] as number;
  return all < 128;
}

/** Writes each character as one byte, and tells whether all were ASCII and so came out right. */
export function writeAscii(bytes: Uint8Array, start: number, text: string): boolean {
  let all = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    all |= unit;
    bytes[start + index] = unit;
  }
  return all < 128;
}

function singleByte(name: string, limit: number): Charset {
  return {
    name,
    unit: 1,
    keepsAscii: true,
    measure(text) {
      for (let index = 0; index < text.length; index++) {
        if (text.charCodeAt(index) >= limit) throw unwritable(name, text, index);
      }
      return text.length;
    },
    write: writeAscii,
    read(bytes, start, end) {
      if (limit < 256 && !isAscii(bytes, start, end)) throw malformed(name);
      return fromBytes(bytes, start, end);
    },
  };
}

export const ascii: Charset = /* @__PURE__ */ singleByte("ascii", 128);
/** ISO 8859-1 proper. The Web's "latin1" is Windows-1252, so `TextDecoder` can't serve. */
export const latin1: Charset = /* @__PURE__ */ singleByte("latin1", 256);
