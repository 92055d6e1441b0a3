import { countOf, Fault, locate, schemaError } from "../engine/fault.ts";
import { type Charset, findNul } from "./charset.ts";

/** What fills a fixed-length string. With `"none"` the text must fill it alone. */
export type Pad = "\0" | " " | "none";

/** Text in a field of one size. */
export interface PaddedText {
  /** Where the text ends in the field at `start`. */
  textEnd(bytes: Uint8Array, start: number): number;
  /** The bytes that `text` takes. Throws a `Fault` if it can't be written, or read back. */
  measure(text: string): number;
  /** Writes measured text, of `used` bytes, and the padding after it. */
  write(bytes: Uint8Array, start: number, text: string, used: number): void;
}

export function refuseNul(text: string): void {
  if (text.includes("\0")) throw new Fault("invalid-value", "a NUL inside the text would end it");
}

function spaceOf(charset: Charset): Uint8Array {
  try {
    const space = new Uint8Array(charset.measure(" "));
    charset.write(space, 0, " ");
    return space.slice(-charset.unit);
  } catch (thrown) {
    throw schemaError(locate(thrown, 0).reason);
  }
}

export function paddedText(charset: Charset, size: number, pad: Pad): PaddedText {
  const { unit } = charset;
  if (size % unit)
    throw schemaError(`${charset.name} can't fill ${countOf(size)}: its units have ${unit}`);
  const filler = pad === " " ? spaceOf(charset) : new Uint8Array(unit);
  const isFiller = (bytes: Uint8Array, at: number): boolean =>
    unit === 1
      ? bytes[at] === filler[0]
      : filler.every((byte, index) => bytes[at + index] === byte);
  return {
    textEnd(bytes, start) {
      let end = start + size;
      if (pad === " ") while (end > start && isFiller(bytes, end - unit)) end -= unit;
      const nul = pad === "\0" ? findNul(bytes, start, end, unit) : -1;
      return nul < 0 ? end : nul;
    },
    measure(text) {
      const used = charset.measure(text);
      if (pad === "none" ? used !== size : used > size) {
        throw new Fault("out-of-range", `the text takes ${countOf(used)}, in a field of ${size}`);
      }
      if (pad === "\0") refuseNul(text);
      return used;
    },
    write(bytes, start, text, used) {
      charset.write(bytes, start, text);
      for (let at = used; at < size; at++) bytes[start + at] = filler[at % unit] as number;
    },
  };
}
