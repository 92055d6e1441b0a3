import { DataError } from "../failure.ts";
import { errorAt, excerpt } from "./text.ts";

/** A comment, or a word: what lies between separators, brackets, quotes and `\x`s. */
const TOKEN = /(?:#|\/\/).*|\\?[^\s\u200b,:;\-[\]{}()"'“”‘’\\#/]+|[\\/]/g;

/** The offsets 0 and 0x10 of xxd, hexdump, tcpdump or Wireshark, which would pass for bytes. */
const DUMP = /^\s*(?:0x)?0{4,}(?::\s|[ \t].*[\r\n]+\s*(?:0x)?0{2,}10\s)/;

/** The bytes of hex as people paste it: `de ad`, `DE:AD`, `{ 0xde, 0xad }`, `\xde\xad`. */
export function parseHex(text: string): Uint8Array {
  if (DUMP.test(text)) {
    throw new DataError(
      "this is a dump with offsets: give only its bytes, as `xxd -p` prints them",
    );
  }
  let hex = "";
  for (const { 0: word, index } of text.matchAll(TOKEN)) {
    if (word.startsWith("#") || word.startsWith("//")) continue;
    const digits = word.replace(/^[0\\]x/i, "");
    if (!digits || /[^\da-f]/i.test(digits)) {
      throw errorAt(text, index, `"${excerpt(word)}" is not hex`);
    }
    // `0x5` is a byte. A bare `5` may be half of one, or from a list in decimal.
    if (digits.length === 1 && digits !== word) hex += `0${digits}`;
    else if (digits.length % 2 === 0) hex += digits;
    else throw errorAt(text, index, `"${excerpt(word)}" has an odd number of hex digits`);
  }
  return Buffer.from(hex, "hex");
}
