// biome-ignore-all lint/style/noNonNullAssertion: this code is the limit because it checks nothing

const SPACE = 0x20;
const decoder = new TextDecoder();

/** One call with every code is several times quicker than a TextDecoder or a loop. */
function ascii(b: Uint8Array, at: number, length: number): string {
  // biome-ignore format: a case a line
  switch (length) {
    case 0: return "";
    case 1: return String.fromCharCode(b[at]!);
    case 2: return String.fromCharCode(b[at]!, b[at + 1]!);
    case 3: return String.fromCharCode(b[at]!, b[at + 1]!, b[at + 2]!);
    case 4: return String.fromCharCode(b[at]!, b[at + 1]!, b[at + 2]!, b[at + 3]!);
    case 5: return String.fromCharCode(b[at]!, b[at + 1]!, b[at + 2]!, b[at + 3]!, b[at + 4]!);
    case 6: return String.fromCharCode(b[at]!, b[at + 1]!, b[at + 2]!, b[at + 3]!, b[at + 4]!, b[at + 5]!);
    case 7: return String.fromCharCode(b[at]!, b[at + 1]!, b[at + 2]!, b[at + 3]!, b[at + 4]!, b[at + 5]!, b[at + 6]!);
    case 8: return String.fromCharCode(b[at]!, b[at + 1]!, b[at + 2]!, b[at + 3]!, b[at + 4]!, b[at + 5]!, b[at + 6]!, b[at + 7]!);
    case 9: return String.fromCharCode(b[at]!, b[at + 1]!, b[at + 2]!, b[at + 3]!, b[at + 4]!, b[at + 5]!, b[at + 6]!, b[at + 7]!, b[at + 8]!);
    case 10: return String.fromCharCode(b[at]!, b[at + 1]!, b[at + 2]!, b[at + 3]!, b[at + 4]!, b[at + 5]!, b[at + 6]!, b[at + 7]!, b[at + 8]!, b[at + 9]!);
    case 11: return String.fromCharCode(b[at]!, b[at + 1]!, b[at + 2]!, b[at + 3]!, b[at + 4]!, b[at + 5]!, b[at + 6]!, b[at + 7]!, b[at + 8]!, b[at + 9]!, b[at + 10]!);
    case 12: return String.fromCharCode(b[at]!, b[at + 1]!, b[at + 2]!, b[at + 3]!, b[at + 4]!, b[at + 5]!, b[at + 6]!, b[at + 7]!, b[at + 8]!, b[at + 9]!, b[at + 10]!, b[at + 11]!);
    default: return ascii(b, at, 12) + ascii(b, at + 12, length - 12);
  }
}

export function utf8(b: Uint8Array, at: number, length: number): string {
  let seen = 0;
  for (let i = 0; i < length; i++) seen |= b[at + i]!;
  return seen < 0x80 ? ascii(b, at, length) : decoder.decode(b.subarray(at, at + length));
}

export function letter(b: Uint8Array, at: number): string {
  return String.fromCharCode(b[at]!);
}

export function padded(b: Uint8Array, at: number, size: number): string {
  let length = size;
  while (length > 0 && b[at + length - 1] === SPACE) length--;
  return ascii(b, at, length);
}

export function putPadded(b: Uint8Array, at: number, size: number, text: string): void {
  let i = 0;
  for (; i < text.length; i++) b[at + i] = text.charCodeAt(i);
  for (; i < size; i++) b[at + i] = SPACE;
}

/** Writes a length byte and then ASCII text, and returns the end. */
export function putPrefixed(b: Uint8Array, at: number, text: string): number {
  const length = text.length;
  b[at] = length;
  for (let i = 0; i < length; i++) b[at + 1 + i] = text.charCodeAt(i);
  return at + 1 + length;
}
