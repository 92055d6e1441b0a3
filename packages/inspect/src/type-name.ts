import type { CodecNode, Length } from "@bytefit/core/protocol";
import { cached } from "./shapes.ts";

function lengthName({ kind, node, max }: Pick<Length, "node" | "max"> & { kind: string }): string {
  if (kind === "fixed") return String(max);
  return kind === "until" ? "until" : node ? typeName(node) : "rest";
}

/** A short name for what a node puts on the wire. Wrappers that add no bytes go unsaid. */
export const typeName: (node: CodecNode) => string = /* @__PURE__ */ cached(
  ({ shape, size }: CodecNode): string => {
    switch (shape.kind) {
      case "integer":
      case "float":
        return shape.name;
      case "char":
        return "char32";
      case "bytes":
      case "string":
        return `${shape.kind}(${lengthName(shape.length)})`;
      case "array":
      case "typedArray":
        return `${shape.kind}(${typeName(shape.item)}, ${lengthName(shape.length)})`;
      case "repeatUntil":
        return `repeatUntil(${typeName(shape.item)})`;
      case "sized":
        return `sized(${lengthName(shape.length)}, ${typeName(shape.inner)})`;
      case "aligned":
        return `aligned(${shape.multiple}, ${typeName(shape.inner)})`;
      case "union":
        return `union(${typeName(shape.tag)})`;
      case "optional":
        return `optional(${typeName(shape.flag)}, ${typeName(shape.inner)})`;
      case "when":
        return `when(${shape.path.join(".")}, ${typeName(shape.inner)})`;
      case "bitfield":
        return `bitfield(${typeName(shape.container)})`;
      case "enum":
      case "constant":
      case "computed":
      case "checksum":
        return `${shape.kind}(${typeName(shape.inner)})`;
      case "order":
      case "ordered":
      case "transform":
        return typeName(shape.inner);
      case "tuple": {
        const isRefs = shape.items.length && shape.items.every((it) => it.shape.kind === "ref");
        return isRefs ? `from ${shape.items.map(typeName).join(" and ")}` : "tuple";
      }
      case "padding":
        return size ? `padding(${size})` : "padding";
      case "ref": {
        const path = shape.path.join(".");
        if (shape.formula) return `from ${path}`;
        const times = shape.times === 1 ? "" : ` * ${shape.times}`;
        const sign = shape.minus < 0 ? "+" : "-";
        return path + times + (shape.minus ? ` ${sign} ${Math.abs(shape.minus)}` : "");
      }
      default:
        return shape.kind;
    }
  },
);
