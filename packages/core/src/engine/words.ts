import type { Generator } from "./generator.ts";
import type { ByteOrder } from "./options.ts";

// Numbers as runs of bytes, in both engines. Mostly by index arithmetic, because a DataView costs
// more to create than a small message does to decode.

/** Reads an unsigned number of up to 6 bytes. */
export function readWord(
  bytes: Uint8Array,
  start: number,
  size: number,
  order: ByteOrder | undefined,
): number {
  let value = 0;
  for (let index = 0; index < size; index++) {
    value =
      value * 256 + (bytes[order === "big" ? start + index : start + size - 1 - index] as number);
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

/**
 * Source for each access that it takes to reach up to four bytes from the `low`-th one. `access`
 * gets the name of a `DataView` type, or `false` for a single byte, the offset, and the shift.
 */
function accesses(
  code: Generator,
  size: number,
  low: number,
  access: (type: string | false, at: string, shift: number) => string,
): string[] {
  const found: string[] = [];
  for (let index = low, end = Math.min(low + 4, size); index < end; ) {
    const width = code.viewed ? (end - index) & 6 || 1 : 1;
    found.push(
      access(
        width > 2 ? "Int32" : width > 1 && "Uint16",
        `p+${code.order === "big" ? size - index - width : index}`,
        8 * (index - low),
      ),
    );
    index += width;
  }
  return found;
}

/** Source for up to four bytes of the `size`-byte number at `p`, as a 32-bit signed integer. */
export function loadWord(code: Generator, size: number, low: number = 0): string {
  const parts = accesses(
    code,
    size,
    low,
    (type, at, shift) =>
      (type ? `x.get${type}(${at},${code.order !== "big"})` : `b[${at}]`) +
      (shift ? `<<${shift}` : ""),
  );
  return `(${parts.join("|")})`;
}

/** Source that stores the variable `value` as up to four bytes of the number at `p`. */
export function storeWord(code: Generator, size: number, value: string, low: number = 0): string {
  return accesses(code, size, low, (type, at, shift) =>
    type
      ? `x.set${type}(${at},${value},${code.order !== "big"});`
      : `b[${at}]=${value}${shift ? `>>${shift}` : ""};`,
  ).join("");
}
