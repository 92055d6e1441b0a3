import { expected } from "@bytefit/core/protocol";

const DIGITS = "0123456789abcdef";
/** How many bytes are spelled in one call, whose arguments must fit on the stack. */
const BATCH = 4096;

export function toHex(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += BATCH) {
    const codes: number[] = [];
    for (const byte of bytes.subarray(start, start + BATCH)) {
      codes.push(DIGITS.charCodeAt(byte >> 4), DIGITS.charCodeAt(byte & 15));
    }
    text += String.fromCharCode(...codes);
  }
  return text;
}

export function spacedHex(bytes: Uint8Array): string {
  return toHex(bytes).replace(/..(?!$)/g, "$& ");
}

export function fromHex(text: unknown): Uint8Array {
  if (typeof text !== "string" || text.length % 2 || /[^\da-f]/i.test(text)) {
    throw expected("pairs of hex digits", text);
  }
  const digitAt = (index: number): number => {
    const code = text.charCodeAt(index);
    return (code & 15) + (code > 64 ? 9 : 0);
  };
  const bytes = new Uint8Array(text.length / 2);
  for (let at = 0; at < bytes.length; at++) bytes[at] = 16 * digitAt(2 * at) + digitAt(2 * at + 1);
  return bytes;
}
