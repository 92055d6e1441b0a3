import type { Scope, Slot } from "../refs/contract.ts";
import { countOf, Fault, foreignFault, locate } from "./fault.ts";
import type { CodecNode } from "./node.ts";
import { getField, type Plain } from "./objects.ts";
import { type ByteOrder, DEFAULT_MAX_DEPTH } from "./options.ts";

/** The state of one encoding, into a target that does not grow unless a subclass makes it. */
export class Output {
  bytes: Uint8Array;
  pos = 0;
  order: ByteOrder | undefined;
  /** How many more levels of `lazy` or `custom` may be entered. */
  depth: number = DEFAULT_MAX_DEPTH;
  /** Array items so far that took no bytes. */
  emptyItems = 0;
  /** Where the first `rest` field of the current region ended, or -1. Nothing may follow it. */
  restEnd = -1;
  scope: Scope<Slot> | undefined;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  /** Makes room for `count` bytes at `start` and returns the new `bytes`, or throws. */
  grow(start: number, count: number): Uint8Array {
    const left = Math.max(this.bytes.length - start, 0);
    throw new Fault("overflow", `needs ${countOf(count)}, ${left} left`);
  }

  /** Claims `count` bytes and returns where they start. It may replace `bytes`. */
  take(count: number): number {
    const start = this.pos;
    if (count > this.bytes.length - start) this.grow(start, count);
    this.pos = start + count;
    return start;
  }

  /** Takes from `value` the part that is written next, and names it if a getter throws. */
  pick(value: object, key: string | number, inherited: boolean = false): unknown {
    try {
      return getField(value as Plain, key, inherited);
    } catch (thrown) {
      throw locate(foreignFault(thrown), this.pos, key);
    }
  }

  /** Writes the part of a value that `key` names. */
  child(key: string | number | undefined, node: CodecNode, value: unknown): void {
    const start = this.pos;
    try {
      node.write(this, value);
    } catch (thrown) {
      throw locate(thrown, start, key);
    }
  }

  /** Ends a message or region, refusing bytes that a `rest` field would swallow on decoding. */
  close(): void {
    if (this.restEnd >= 0 && this.restEnd !== this.pos) {
      throw new Fault("invalid-value", "bytes follow a field that takes the rest");
    }
  }
}

/** An output that at least doubles when it is full. */
export class GrowingOutput extends Output {
  override grow(start: number, count: number): Uint8Array {
    const old = this.bytes;
    this.bytes = new Uint8Array(Math.max(start + count, old.length * 2));
    this.bytes.set(old);
    return this.bytes;
  }
}
