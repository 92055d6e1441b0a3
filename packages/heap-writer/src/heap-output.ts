import { countOf, Fault, Output } from "@bytefit/core/protocol";

const MIN_CAPACITY = 8;

// Between these sizes an allocation costs more than its bytes do, so each one serves three steps.
const MIN_BLOCK = 512;
const MAX_BLOCK = 0x8000;

/** Storage that grows to the next power of two, and no further than `maxSize`. */
export class HeapOutput extends Output {
  /** The memory that `bytes` is the start of. */
  #block: Uint8Array;

  constructor(readonly maxSize: number) {
    super(new Uint8Array(0));
    this.#block = this.bytes;
  }

  override grow(start: number, count: number): Uint8Array {
    if (start + count > this.maxSize) {
      const left = Math.max(this.maxSize - start, 0);
      throw new Fault("limit", `needs ${countOf(count)}, ${left} left before maxSize`);
    }
    let capacity = MIN_CAPACITY;
    while (capacity < start + count) capacity *= 2;
    if (capacity > this.#block.length) {
      this.reallocate(Math.max(capacity, MIN_BLOCK, Math.min(4 * capacity, MAX_BLOCK)));
    }
    return (this.bytes = this.#block.subarray(0, capacity));
  }

  override reallocate(capacity: number): Uint8Array {
    const allowed = Math.min(Math.max(capacity, MIN_CAPACITY), this.maxSize);
    return (this.#block = super.reallocate(allowed));
  }
}
