import type { Generator } from "./generator.ts";
import { nativeOrder } from "./memory.ts";
import type { ByteOrder } from "./options.ts";
import { loadWord, storeWord, writeWord } from "./words.ts";

/** Eight bytes seen in several ways, to turn words into floats and bigints and back. */
export interface Scratch {
  readonly words: Int32Array;
  readonly f32: Float32Array;
  readonly f64: Float64Array;
  readonly u64: BigUint64Array;
  readonly i64: BigInt64Array;
  /** Which of `words` is the less, and which the more significant half of a 64-bit value. */
  readonly low: number;
  readonly high: number;
}

export const scratch: Scratch = /* @__PURE__ */ (() => {
  const buffer = new ArrayBuffer(8);
  const low = nativeOrder === "little" ? 0 : 1;
  return {
    words: new Int32Array(buffer),
    f32: new Float32Array(buffer),
    f64: new Float64Array(buffer),
    u64: new BigUint64Array(buffer),
    i64: new BigInt64Array(buffer),
    low,
    high: 1 - low,
  };
})();

/** `readWord` for four bytes, without its loop, and signed. */
function readInt32(bytes: Uint8Array, start: number, big: boolean): number {
  const first = bytes[start] as number;
  const second = bytes[start + 1] as number;
  const third = bytes[start + 2] as number;
  const fourth = bytes[start + 3] as number;
  return big
    ? (first << 24) | (second << 16) | (third << 8) | fourth
    : (fourth << 24) | (third << 16) | (second << 8) | first;
}

/** Copies the 4- or 8-byte number at `start` into the scratch space. */
export function load(
  bytes: Uint8Array,
  start: number,
  size: number,
  order: ByteOrder | undefined,
): void {
  const { words, low, high } = scratch;
  const big = order === "big";
  words[size === 4 ? 0 : big ? high : low] = readInt32(bytes, start, big);
  if (size === 8) words[big ? low : high] = readInt32(bytes, start + 4, big);
}

/** Copies the 4- or 8-byte number in the scratch space to `start`. */
export function store(
  bytes: Uint8Array,
  start: number,
  size: number,
  order: ByteOrder | undefined,
): void {
  const { words, low, high } = scratch;
  writeWord(bytes, start, 4, order, words[size === 4 ? 0 : order === "big" ? high : low] as number);
  if (size === 8)
    writeWord(bytes, start + 4, 4, order, words[order === "big" ? low : high] as number);
}

function wordIndices(size: number): number[] {
  return size === 4 ? [0] : [scratch.low, scratch.high];
}

/** Emits a read of the number at `p` through `view`, one of the scratch space's own. */
export function emitLoad(code: Generator, view: View): string {
  const size = view.BYTES_PER_ELEMENT;
  wordIndices(size).forEach((word, index) => {
    code.line(`${code.use(scratch.words)}[${word}]=${loadWord(code, size, 4 * index)};`);
  });
  code.line(`p+=${size};`);
  return code.local(`${code.use(view)}[0]`);
}

/** Emits a write of `value` at `p` through `view`. */
export function emitStore(code: Generator, view: View, value: string): void {
  const size = view.BYTES_PER_ELEMENT;
  code.line(`${code.use(view)}[0]=${value};`);
  wordIndices(size).forEach((word, index) => {
    code.line(storeWord(code, size, code.local(`${code.use(scratch.words)}[${word}]`), 4 * index));
  });
  code.line(`p+=${size};`);
}

type View = Float32Array | Float64Array | BigUint64Array | BigInt64Array;
