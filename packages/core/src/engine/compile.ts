import { Generator } from "./generator.ts";
import type { CodecNode } from "./node.ts";
import type { ByteOrder } from "./options.ts";
import type { Output } from "./output.ts";
import { shared } from "./shared.ts";

/** Leaves where it stopped, or -1, in `shared.end`. */
export type CompiledRead = (
  bytes: Uint8Array,
  start: number,
  view: DataView | undefined,
  depth: number,
  end: number,
  mode: number,
) => unknown;

/** Returns where it stopped, or -1. */
export type CompiledWrite = (
  bytes: Uint8Array,
  start: number,
  view: DataView | undefined,
  depth: number,
  output: Output,
  value: unknown,
) => number;

// A node has a generated function for each variant that is used. A variant is a sum of these.
const WRITING = 1;
const VIEWED = 2;
const BIG = 4;
const LITTLE = 8;

export function variantOf(writing: boolean, order: ByteOrder | undefined, view: unknown): number {
  return (
    (writing ? WRITING : 0) + (view ? VIEWED : 0) + (order ? (order === "big" ? BIG : LITTLE) : 0)
  );
}

/** The generated function for a node that is usable under `order`, or `null` if there is none. */
export function compile<Compiled>(
  node: CodecNode,
  order: ByteOrder | undefined,
  variant: number,
): Compiled | null {
  if (node.compiled[variant] === undefined && !shared.blocked) {
    const code = new Generator(!!(variant & WRITING), order, !!(variant & VIEWED));
    const stop = code.writing ? "return " : `${code.use(shared)}.end=`;
    node.compiled[variant] = code.build(
      node,
      (value) => `${stop}p;return ${value}`,
      (body) => `function(b,p,x,d,${code.writing ? "w,v" : "e,m"}){${body}${stop}-1}`,
    );
  }
  return node.compiled[variant] as Compiled | null;
}
