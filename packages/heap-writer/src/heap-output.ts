import { countOf, Fault, Output } from "@bytefit/core/protocol";

export const MIN_CAPACITY = 8;

/** Storage that grows to the next power of two, and no further than `maxSize`. */
export class HeapOutput extends Output {
  constructor(readonly maxSize: number) {
    super(new Uint8Array(0));
  }

  override grow(start: number, count: number): Uint8Array {
    if (start + count > this.maxSize) {
      const left = Math.max(this.maxSize - start, 0);
      throw new Fault("limit", `needs ${countOf(count)}, ${left} left before maxSize`);
    }
    let capacity = MIN_CAPACITY;
    while (capacity < start + count) capacity *= 2;
    return this.reallocate(capacity);
  }

  override reallocate(capacity: number): Uint8Array {
    return super.reallocate(Math.min(Math.max(capacity, MIN_CAPACITY), this.maxSize));
  }
}
