import type { CodecNode } from "../engine/node.ts";

/**
 * The alignment of a fixed-size node as a member of a C struct, on 64-bit System V. It must agree
 * with the `align` fact of each kind.
 */
export function alignmentOf({ shape, size }: CodecNode): number {
  switch (shape.kind) {
    case "integer":
    case "float":
    case "char":
      // C has no number of any other size, and would hold one in an array of bytes.
      return size === 2 || size === 4 || size === 8 || size === 16 ? size : 1;
    case "struct":
      return shape.alignment ?? 1;
    case "array":
    case "typedArray":
      return alignmentOf(shape.item);
    case "bitfield":
      return alignmentOf(shape.container);
    case "enum":
    case "constant":
    case "computed":
    case "checksum":
    case "transform":
    case "order":
    case "ordered":
      return alignmentOf(shape.inner);
    default:
      return 1;
  }
}
