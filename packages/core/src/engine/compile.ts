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

/** A node has a generated function for each variant that is used. This numbers them, from 0 to 11. */
export function variantOf(writing: boolean, order: ByteOrder | undefined, view: unknown): number {
  return (writing ? 1 : 0) + (view ? 2 : 0) + (order ? (order === "big" ? 4 : 8) : 0);
}

/** The generated function for a node that is usable under `order`, or `null` if there is none. */
export function compile<Compiled>(
  node: CodecNode,
  writing: boolean,
  order: ByteOrder | undefined,
  view: unknown,
): Compiled | null {
  const variant = variantOf(writing, order, view);
  if (node.compiled[variant] === undefined && !shared.blocked) {
    const code = new Generator(writing, order, !!view);
    const stop = writing ? "return " : `${code.use(shared)}.end=`;
    node.compiled[variant] = code.build(
      node,
      (value) => `${stop}p;return ${value}`,
      (body) => `function(b,p,x,d,${writing ? "w,v" : "e,m"}){${body}${stop}-1}`,
    );
  }
  return node.compiled[variant] as Compiled | null;
}
