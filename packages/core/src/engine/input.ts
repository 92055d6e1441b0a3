import type { Scope } from "../refs/contract.ts";
import { countOf, Fault, locate } from "./fault.ts";
import type { CodecNode } from "./node.ts";
import {
  type ByteOrder,
  checkLimit,
  checkOrder,
  DEFAULT_MAX_DEPTH,
  type DecodeOptions,
} from "./options.ts";

/** A region that is being read, and those around it. */
export interface Region {
  /** Where it starts, if `sized` made it. */
  readonly start: number | undefined;
  /** Where reading must stop outside of all regions. */
  readonly outerEnd: number;
  readonly parent: Region | undefined;
}

/** The state of one decoding. A subclass can watch or replay it by overriding `child`. */
export class Input {
  declare bytes: Uint8Array;
  /** A view of `bytes`, for an input that lasts long enough to repay its making. */
  view: DataView | undefined;
  declare pos: number;
  /** Where reading must stop: the end of the data, the budget or the enclosing region. */
  declare end: number;
  declare budgetEnd: number;
  order: ByteOrder | undefined;
  /** How many more levels of `lazy` or `custom` may be entered. */
  declare depth: number;
  declare verifyChecksums: boolean;
  /** Whether `end` belongs to a `sized` region. */
  inRegion = false;
  declare region?: Region | undefined;
  /** Set under generated code, which passes on no budget and no regions: whether they were missed. */
  declare bridge?: { missed: boolean };
  /** Whether more bytes may still arrive, so that the end of the data is not the end of `rest`. */
  open = false;
  /** Array items so far that took no bytes. */
  emptyItems = 0;
  scope: Scope<unknown> | undefined;
  /** How far an unfinished search for a terminator got, so that a retry does not start over. */
  searched: { readonly from: number; readonly to: number } | undefined;

  constructor(bytes: Uint8Array, pos: number, options?: DecodeOptions) {
    this.bytes = bytes;
    this.pos = pos;
    this.budgetEnd = pos + checkLimit("budget", options?.budget, Infinity);
    this.end = Math.min(bytes.length, this.budgetEnd);
    this.order = checkOrder(options?.order);
    this.depth = checkLimit("maxDepth", options?.maxDepth, DEFAULT_MAX_DEPTH);
    this.verifyChecksums = options?.verifyChecksums !== false;
  }

  /** Consumes `count` bytes and returns where they start. */
  take(count: number): number {
    const start = this.pos;
    if (count > this.end - start) throw this.shortOf(count);
    this.pos = start + count;
    return start;
  }

  /** The fault for wanting `count` bytes where fewer are left. */
  shortOf(count: number): Fault {
    const left = this.end - this.pos;
    const needs = `needs ${countOf(count)}, `;
    if (this.inRegion) return new Fault("invalid-value", `${needs + left} left in its region`);
    if (this.pos + count > this.budgetEnd) {
      return new Fault("limit", `${needs + (this.budgetEnd - this.pos)} left in the budget`);
    }
    const fault = new Fault("truncated", `${needs + Math.max(left, 0)} left`);
    fault.needed = count - left;
    return fault;
  }

  /** Reads the part of a value that `key` names. */
  child(key: string | number | undefined, node: CodecNode): unknown {
    const start = this.pos;
    try {
      return node.read(this);
    } catch (thrown) {
      throw locate(thrown, start, key);
    }
  }

  /** Runs a loop that appends to `items`. A stream hands back the items of its last attempt. */
  collect(loop: (items: unknown[]) => unknown[]): unknown[] {
    return loop([]);
  }
}
