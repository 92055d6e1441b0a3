import type { CodecNode, Field, Shape } from "@bytefit/core/protocol";

export type ShapeOf<Kind extends Shape["kind"]> = Extract<Shape, { kind: Kind }>;

/** The node that a wrapper holds, or `undefined` for any other kind. */
export function innerOf({ shape }: CodecNode): CodecNode | undefined {
  if (shape.kind === "lazy") return shape.resolve();
  return "inner" in shape ? shape.inner : undefined;
}

/** A node and all that it wraps, outermost first. A `lazy` that wraps itself ends the list. */
export function layersOf(node: CodecNode): CodecNode[] {
  const layers = new Set([node]);
  for (const layer of layers) layers.add(innerOf(layer) ?? layer);
  return [...layers];
}

/** The named members of a struct or a bitfield, padding included. */
export function membersOf(shape: Shape): readonly Field[] {
  return shape.kind === "struct" ? shape.fields : shape.kind === "bitfield" ? shape.members : [];
}

/** The items of a tuple that have a value: all but its padding. */
export function itemsOf(tuple: CodecNode): CodecNode[] {
  return tuple.parts.filter(({ key }) => key !== undefined).map(({ node }) => node);
}

export function caseOf(shape: ShapeOf<"union">, kind: unknown): CodecNode | undefined {
  const known = shape.cases.find(({ key }) => key === kind);
  return known?.node ?? (kind === "unknown" ? shape.fallback : undefined);
}

/** Remembers what `work` gives for each key, for as long as the key lives. */
export function cached<Key extends object, Result>(
  work: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, work(key));
    return results.get(key) as Result;
  };
}
