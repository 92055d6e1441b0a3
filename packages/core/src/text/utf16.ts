import type { ByteOrder } from "../engine/options.ts";
import { readWord, writeWord } from "../engine/words.ts";
import { type Charset, malformed, unwritable } from "./charset.ts";
import { fromUnits } from "./single-byte.ts";

/** In Unicode mode this matches only a surrogate that has no partner. */
const LONE_SURROGATE = /[\ud800-\udfff]/u;

function utf16(name: string, order: ByteOrder): Charset {
  return {
    name,
    unit: 2,
    keepsAscii: false,
    measure(text) {
      const index = text.search(LONE_SURROGATE);
      if (index >= 0) throw unwritable(name, text, index);
      return text.length * 2;
    },
    write(bytes, start, text) {
      for (let index = 0; index < text.length; index++) {
        writeWord(bytes, start + 2 * index, 2, order, text.charCodeAt(index));
      }
    },
    read(bytes, start, end) {
      if ((end - start) % 2) throw malformed(name);
      const units = new Uint16Array((end - start) / 2);
      for (let index = 0; index < units.length; index++) {
        units[index] = readWord(bytes, start + 2 * index, 2, order);
      }
      const text = fromUnits(units, 0, units.length);
      if (LONE_SURROGATE.test(text)) throw malformed(name);
      return text;
    },
  };
}

export const utf16le: Charset = /* @__PURE__ */ utf16("utf-16le", "little");
export const utf16be: Charset = /* @__PURE__ */ utf16("utf-16be", "big");
