import { call } from "../engine/callback.ts";
import { expected, Fault, schemaError, show } from "../engine/fault.ts";
import { copyOf, toBytes } from "../engine/memory.ts";
import { type Charset, malformed } from "./charset.ts";
import { ascii, latin1 } from "./single-byte.ts";
import { utf8 } from "./utf8.ts";
import { utf16be, utf16le } from "./utf16.ts";

/** A code page from elsewhere. It may replace what it can't convert: bytefit notices. */
export interface TextEncoding {
  /** For error messages. */
  readonly name?: string;
  encode(text: string): Uint8Array;
  decode(bytes: Uint8Array): string;
}

/** A built-in encoding, or any other. */
export type Encoding = "ascii" | "latin1" | "utf-8" | "utf-16le" | "utf-16be" | TextEncoding;

export function charsetOf(encoding: Encoding = "utf-8"): Charset {
  const builtIn = [utf8, ascii, latin1, utf16le, utf16be];
  const found = builtIn.find(({ name }) => name === encoding);
  if (found) return found;
  const { encode, decode } = Object(encoding);
  if (typeof encode === "function" && typeof decode === "function") {
    return adapt(encoding as TextEncoding);
  }
  const names = builtIn.map(({ name }) => name).join(", ");
  throw schemaError(`the encoding must be ${names} or { encode, decode }, got ${show(encoding)}`);
}

/** Makes a foreign encoding strict, by checking that a conversion can be undone. */
function adapt(encoding: TextEncoding): Charset {
  const name = encoding.name ?? "this encoding";
  const encode = (text: string): Uint8Array => call((it) => toBytes(encoding.encode(it)), text);
  const decode = (bytes: Uint8Array): string => {
    const text: unknown = call((it) => encoding.decode(it), bytes);
    if (typeof text !== "string") throw expected("a string from the encoding", text);
    return text;
  };
  let unit: number;
  try {
    // The difference leaves out a byte-order mark.
    unit = Math.max(encode("\0\0").length - encode("\0").length, 1);
  } catch {
    // An alphabet with no NUL, such as hexadecimal digits.
    unit = 1;
  }
  // No code page has U+FFFD in one byte, but a table that marks its gaps with it maps it to a gap.
  const hasGap = (text: string): boolean =>
    text.includes("\ufffd") && encode("\ufffd").length === 1;
  // `write` follows `measure` with the same text, which need not be encoded twice.
  let last: { text: string; bytes: Uint8Array } | undefined;
  return {
    name,
    unit,
    keepsAscii: false,
    measure(text) {
      const bytes = encode(text);
      if (decode(bytes) !== text || hasGap(text))
        throw new Fault("invalid-value", `${show(text)} can't be written in ${name}`);
      last = { text, bytes };
      return bytes.length;
    },
    write(bytes, start, text) {
      bytes.set(last?.text === text ? last.bytes : encode(text), start);
      last = undefined;
    },
    read(bytes, start, end) {
      const { length } = bytes;
      const text = decode(copyOf(bytes, start, end - start));
      if (text.includes("\ufffd")) {
        const again = encode(text);
        const genuine =
          again.length === end - start && again.every((byte, at) => byte === bytes[start + at]);
        if (!genuine || decode(again) !== text || hasGap(text)) throw malformed(name);
      }
      if (bytes.length < length)
        throw new Fault("invalid-value", "a callback detached or shrank the input");
      return text;
    },
  };
}
