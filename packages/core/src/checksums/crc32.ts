import type { ByteSource } from "../engine/memory.ts";
import { checksumFunction } from "./digest.ts";

const POLYNOMIAL = 0xedb88320;

/** Four tables of 256: the effect of a byte that zero to three more bytes follow. */
let tables: Int32Array | undefined;

function makeTables(): Int32Array {
  const made = new Int32Array(1024);
  for (let index = 0; index < made.length; index++) {
    let crc = index < 256 ? index : (made[index - 256] as number);
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? POLYNOMIAL : 0);
    made[index] = crc;
  }
  return made;
}

function update(initial: number, bytes: Uint8Array, start: number, end: number): number {
  tables ??= makeTables();
  const table = tables;
  const step = (slice: number, byte: number): number => table[256 * slice + (byte & 255)] as number;
  let crc = initial;
  let at = start;
  for (; at + 4 <= end; at += 4) {
    crc =
      step(3, crc ^ (bytes[at] as number)) ^
      step(2, (crc >>> 8) ^ (bytes[at + 1] as number)) ^
      step(1, (crc >>> 16) ^ (bytes[at + 2] as number)) ^
      step(0, (crc >>> 24) ^ (bytes[at + 3] as number));
  }
  for (; at < end; at++) crc = (crc >>> 8) ^ step(0, crc ^ (bytes[at] as number));
  return crc;
}

/** The CRC-32 of PNG, gzip, ZIP and Ethernet. */
export const crc32: (bytes: ByteSource) => number = /* @__PURE__ */ checksumFunction(
  (bytes, start, end, holeStart, holeEnd) => {
    if (holeStart < start || holeEnd > end || holeStart === holeEnd)
      return ~update(-1, bytes, start, end) >>> 0;
    const zeros = new Uint8Array(holeEnd - holeStart);
    const throughHole = update(update(-1, bytes, start, holeStart), zeros, 0, zeros.length);
    return ~update(throughHole, bytes, holeEnd, end) >>> 0;
  },
);
