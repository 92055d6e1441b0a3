import { nodeOf } from "./codec.ts";
import { schemaError, show } from "./engine/fault.ts";
import type { CodecNode, Part } from "./engine/node.ts";
import { bareShape, withoutOrder } from "./engine/shape.ts";
import type { AnyCodec } from "./types/codec.ts";
import type { OffsetOf } from "./types/struct.ts";

/**
 * Where a field starts, in bytes. Only fields of fixed size may come before it. The path is
 * dotted, and may index tuples and fixed arrays: `"vertices.2.x"`.
 */
export function offsetOf<C extends AnyCodec, Path extends string>(
  codec: C,
  path: Path,
): OffsetOf<C, Path> {
  if (typeof path !== "string") throw schemaError(`a path must be a string, got ${show(path)}`);
  return offsetIn(nodeOf(codec), path, path) as OffsetOf<C, Path>;
}

function offsetIn(node: CodecNode, path: string, whole: string): number {
  const shape = bareShape(node);
  const [head = ""] = path.split(".", 1);
  const descend = (inner: CodecNode, key: string): number =>
    key === path ? 0 : offsetIn(inner, path.slice(key.length + 1), whole);
  const sizeOf = ({ size }: CodecNode): number => {
    if (size !== undefined) return size;
    throw schemaError(`${whole} has no fixed offset: a field before it varies in size`);
  };

  if (shape.kind === "array" && shape.length.kind === "fixed" && /^\d+$/.test(head)) {
    const index = Number(head);
    if (index < shape.length.max)
      return (index && index * sizeOf(shape.item)) + descend(shape.item, head);
  } else if (shape.kind === "struct" || shape.kind === "tuple") {
    const { parts } = withoutOrder(node);
    // A name may itself hold a dot, so the whole path is tried first.
    const key = parts.some((part) => part.key === path) ? path : head;
    const index = parts.findIndex((part) => part.key !== undefined && String(part.key) === key);
    if (index >= 0) {
      const before = parts.slice(0, index).reduce((sum, part) => sum + sizeOf(part.node), 0);
      return before + descend((parts[index] as Part).node, key);
    }
  }
  throw schemaError(`there is no field ${whole}`);
}
