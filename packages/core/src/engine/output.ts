import type { Scope, Slot } from "../refs/contract.ts";
import { countOf, Fault, foreignFault, locate } from "./fault.ts";
import type { CodecNode } from "./node.ts";
import { getField, type Plain } from "./objects.ts";
import type { ByteOrder } from "./options.ts";

/** The state of one encoding, into a target that does not grow unless a subclass makes it. */
export class Output {
  declare bytes: Uint8Array;
  /** A view of `bytes`, for an output that lasts long enough to repay its making. */
  view: DataView | undefined;
  pos = 0;
  order: ByteOrder | undefined;
  /** How many more levels of `lazy` or `custom` may be entered. */
  depth = 0;
  /** Array items so far that took no bytes. */
  emptyItems = 0;
  /** Where the first `rest` field of the current region ended, or -1. Nothing may follow it. */
  restEnd = -1;
  scope: Scope<Slot> | undefined;

  /** Writes into the given bytes, or into so many of its own. */
  constructor(target: Uint8Array | number) {
    const own = typeof target === "number";
    this.bytes = own ? new Uint8Array() : target;
    if (own) this.reallocate(target);
  }

  /** Moves to new memory, with as much of the old as it can hold. */
  reallocate(capacity: number): Uint8Array {
    const bytes = new Uint8Array(capacity);
    bytes.set(this.bytes.subarray(0, capacity));
    this.view = new DataView(bytes.buffer);
    return (this.bytes = bytes);
  }

  /** Readies the interpreter to write at `start`. */
  begin(start: number, order: ByteOrder | undefined, depth: number): void {
    this.pos = start;
    this.order = order;
    this.depth = depth;
    this.emptyItems = 0;
    this.scope = undefined;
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
  pick(value: object, key: string | number, inherited?: boolean): unknown {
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
    return this.reallocate(Math.max(start + count, this.bytes.length * 2));
  }
}
