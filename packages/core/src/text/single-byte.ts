import { type Charset, malformed, unwritable } from "./charset.ts";

const { fromCharCode } = String;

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
  const at = (index: number): number => bytes[index] as number;
  let text = "";
  let p = start;
  for (; p + 8 <= end; p += 8) {
    text += fromCharCode(
      at(p),
      at(p + 1),
      at(p + 2),
      at(p + 3),
      at(p + 4),
      at(p + 5),
      at(p + 6),
      at(p + 7),
    );
  }
  if (p + 4 <= end) {
    text += fromCharCode(at(p), at(p + 1), at(p + 2), at(p + 3));
    p += 4;
  }
  switch (end - p) {
    case 3:
      return text + fromCharCode(at(p), at(p + 1), at(p + 2));
    case 2:
      return text + fromCharCode(at(p), at(p + 1));
    case 1:
      return text + fromCharCode(at(p));
    default:
      return text;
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
