import type { ByteOrder } from "./options.ts";

// Numbers as runs of bytes, in both engines. Index arithmetic, because a DataView costs more to
// create than a small message does to decode.

/** Reads an unsigned number of up to 6 bytes. */
export function readWord(
  bytes: Uint8Array,
  start: number,
  size: number,
  order: ByteOrder | undefined,
): number {
  let value = 0;
  if (order === "big") {
    for (let index = 0; index < size; index++)
      value = value * 256 + (bytes[start + index] as number);
  } else {
    for (let index = size; index--; ) value = value * 256 + (bytes[start + index] as number);
  }
  return value;
}

/** Writes the low `size` bytes, up to 6, of an integer of either sign. */
export function writeWord(
  bytes: Uint8Array,
  start: number,
  size: number,
  order: ByteOrder | undefined,
  value: number,
): void {
  for (let index = 0; index < size; index++) {
    bytes[order === "big" ? start + size - 1 - index : start + index] =
      index < 4 ? value >> (8 * index) : Math.floor(value / 2 ** 32) >> (8 * index);
  }
}

/** Source for each byte, least significant first, of up to four from the `low`-th one. */
function places(size: number, order: ByteOrder | undefined, low: number): string[] {
  return [low, low + 1, low + 2, low + 3]
    .filter((index) => index < size)
    .map((index) => `b[p+${order === "big" ? size - 1 - index : index}]`);
}

/** Source for up to four bytes of the `size`-byte number at `p`, as a 32-bit signed integer. */
export function loadWord(size: number, order: ByteOrder | undefined, low: number = 0): string {
  return `(${places(size, order, low)
    .map((place, index) => (index ? `${place}<<${8 * index}` : place))
    .join("|")})`;
}

/** Source that stores the variable `value` as up to four bytes of the number at `p`. */
export function storeWord(
  size: number,
  order: ByteOrder | undefined,
  value: string,
  low: number = 0,
): string {
  return places(size, order, low)
    .map((place, index) => `${place}=${index ? `${value}>>${8 * index}` : value};`)
    .join("");
}
