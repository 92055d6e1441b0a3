/** The bytes of a hex string such as `"00 ff"`. White space is ignored. */
export function hex(text: string): Uint8Array<ArrayBuffer> {
  const digits = text.replace(/\s/g, "");
  if (!/^[0-9a-f]*$/i.test(digits) || digits.length % 2 !== 0) {
    throw new Error(`Not whole hex bytes: ${JSON.stringify(text)}`);
  }
  return new Uint8Array(Buffer.from(digits, "hex"));
}

/** Bytes as lower-case pairs with a space between them: `"00 ff"`. */
export function toHex(bytes: Iterable<number>): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(" ");
}
