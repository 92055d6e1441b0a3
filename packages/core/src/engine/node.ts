import type { Derivation, RefUse } from "../refs/contract.ts";
import type { Generator } from "./generator.ts";
import type { Input } from "./input.ts";
import type { ByteOrder } from "./options.ts";
import type { Output } from "./output.ts";
import type { Shape } from "./shape.ts";

// Traits are bits that hold for a node when they hold for anything inside it.
export const SIGNED = 1;
export const FLOAT = 2;
export const BIGINT = 4;
export const BOOL = 8;
/** A multi-byte number with no byte order. */
export const UNORDERED = 16;
/** A `rest` length that no `sized` region encloses. */
export const GREEDY = 32;
/** A decoded value may be a view of the input. */
export const BORROWS = 64;
/** A `lazy` or `custom` codec, whose traits can't be known when it is defined. */
export const OPAQUE = 128;

/** A node inside another, with the key that names it, if it has one. */
export interface Part {
  readonly key?: string | number;
  readonly node: CodecNode;
}

/** What a kind of codec supplies. */
export interface NodeDefinition {
  readonly shape: Shape;
  /** The byte length, when it is fixed. It stands in for both bounds. */
  readonly size?: number | undefined;
  readonly minSize?: number;
  readonly maxSize?: number;
  readonly parts?: readonly Part[];
  /** Traits that it adds to those of its parts. */
  readonly traits?: number;
  /** Traits of its parts that stop here. */
  readonly hides?: number;
  /** References that an enclosing struct must bind. By default, those of its parts. */
  readonly refs?: readonly RefUse[];
  /** Whether it writes itself when given `undefined`, as a constant does. */
  readonly omittable?: boolean;
  /** How the enclosing struct works out its value. */
  readonly derivation?: Derivation | undefined;
  /** What decoding gives for a valid `value`, where that may differ: `5n` for `5`. */
  readonly settle?: ((value: unknown) => unknown) | undefined;

  /** The interpreter, which throws a `Fault` to say what is wrong. */
  read(input: Input): unknown;
  write(output: Output, value: unknown): void;

  /** The generator. `emitRead` returns a variable that holds the value, and `emitWrite` gets one. */
  emitRead(code: Generator): string;
  emitWrite(code: Generator, value: string): void;

  /** A short cut to a whole message in new memory, for when there is one. */
  readonly encodeWhole?:
    | ((value: unknown, order: ByteOrder | undefined) => Uint8Array | undefined)
    | undefined;
}

/** The inside of a codec: what both engines, and tools such as the inspector, work on. */
export interface CodecNode extends Required<Omit<NodeDefinition, "hides">> {
  /** How many nodes it is made of, which estimates the size of its generated code. */
  readonly weight: number;
  /** Generated functions by variant; `null` where there can be none. */
  readonly compiled: unknown[];
  /** Uses so far that found no generated function. */
  coldUses: number;
}

/** Completes a definition. Every node has one layout, which keeps the interpreter monomorphic. */
export function defineNode(definition: NodeDefinition): CodecNode {
  const { size, parts = [] } = definition;
  let traits = 0;
  let weight = 1;
  let refs: readonly RefUse[] = [];
  for (const { node } of parts) {
    traits |= node.traits;
    weight += node.weight;
    if (node.refs.length) refs = [...new Set([...refs, ...node.refs])];
  }
  return {
    shape: definition.shape,
    size,
    minSize: size ?? definition.minSize ?? 0,
    maxSize: size ?? definition.maxSize ?? Infinity,
    parts,
    traits: (traits & ~(definition.hides ?? 0)) | (definition.traits ?? 0),
    refs: definition.refs ?? refs,
    omittable: definition.omittable ?? false,
    derivation: definition.derivation,
    settle: definition.settle,
    read: definition.read,
    write: definition.write,
    emitRead: definition.emitRead,
    emitWrite: definition.emitWrite,
    encodeWhole: definition.encodeWhole,
    weight,
    compiled: [],
    coldUses: 0,
  };
}

export interface Bounds {
  readonly size: number | undefined;
  readonly minSize: number;
  readonly maxSize: number;
}

/** Just the bounds of a node, for a wrapper that adds no bytes. */
export function boundsOf({ size, minSize, maxSize }: Bounds): Bounds {
  return { size, minSize, maxSize };
}

/** The bounds of parts that follow one another. */
export function sumBounds(parts: readonly Part[]): Bounds {
  let fixed = true;
  let minSize = 0;
  let maxSize = 0;
  for (const { node } of parts) {
    fixed &&= node.size !== undefined;
    minSize += node.minSize;
    maxSize += node.maxSize;
  }
  return { size: fixed ? minSize : undefined, minSize, maxSize };
}

/** The path to the first innermost part that `matches`, given that `node` itself does. */
export function pathTo(
  node: CodecNode,
  matches: (node: CodecNode) => unknown,
): (string | number)[] {
  const part = node.parts.find((candidate) => matches(candidate.node));
  if (!part) return [];
  const path = pathTo(part.node, matches);
  return part.key === undefined ? path : [part.key, ...path];
}
