import type { Length, Terminator } from "../kinds/length.ts";
import type { Charset } from "../text/charset.ts";
import type { LengthFormula } from "../types/length.ts";
import type { CodecNode } from "./node.ts";
import type { ByteOrder } from "./options.ts";

/** A value that selects a union's case or stands for an enum's member. */
export type Tag = number | bigint | string;

/** A named member of a struct. Padding has a name too, but no value. */
export interface Field {
  readonly key: string;
  readonly node: CodecNode;
}

export interface UnionCase extends Field {
  readonly tag: Tag;
}

/** A run of bits. `shift` counts from the least significant bit; `node` only describes it. */
export interface BitMember extends Field {
  readonly bits: number;
  readonly shift: number;
}

export interface IntegerShape {
  readonly kind: "integer";
  /** As users write it: `u32`, `sleb128`. */
  readonly name: string;
  /** Both are bigints exactly when the decoded value is one. */
  readonly min: number | bigint;
  readonly max: number | bigint;
}

export interface BoolShape {
  readonly kind: "bool";
}

export interface EnumBitsShape {
  readonly kind: "enumBits";
  readonly members: ReadonlyMap<string, Tag>;
  readonly open: boolean;
}

/** A node described for tools that walk a definition: the inspector, JSON, test data. */
export type Shape =
  | IntegerShape
  | BoolShape
  | EnumBitsShape
  | { readonly kind: "float"; readonly name: string }
  | { readonly kind: "char" }
  | {
      readonly kind: "struct";
      readonly fields: readonly Field[];
      /** The paths of the fields that `encode` fills in for a `ref`. */
      readonly filled?: readonly (readonly string[])[];
      /** Set by `cStruct`. */
      readonly alignment?: number | undefined;
    }
  | { readonly kind: "tuple"; readonly items: readonly CodecNode[] }
  | { readonly kind: "array"; readonly item: CodecNode; readonly length: Length | Terminator }
  | {
      readonly kind: "repeatUntil";
      readonly item: CodecNode;
      readonly isLast: (item: unknown) => unknown;
    }
  | { readonly kind: "bytes"; readonly length: Length }
  | {
      readonly kind: "typedArray";
      readonly item: CodecNode;
      readonly length: Length;
      readonly type: new (length: number) => ArrayBufferView;
    }
  | {
      readonly kind: "string";
      readonly length: Length;
      readonly charset: Charset;
      readonly pad: "\0" | " " | "none";
    }
  | { readonly kind: "cString"; readonly charset: Charset; readonly max: number }
  | {
      readonly kind: "enum";
      readonly inner: CodecNode;
      readonly members: ReadonlyMap<string, Tag>;
      readonly open: boolean;
    }
  | {
      readonly kind: "union";
      readonly tag: CodecNode;
      readonly cases: readonly UnionCase[];
      readonly fallback: CodecNode | undefined;
    }
  | { readonly kind: "optional"; readonly flag: CodecNode; readonly inner: CodecNode }
  | {
      readonly kind: "when";
      readonly path: readonly string[];
      readonly test: (value: unknown) => boolean;
      readonly inner: CodecNode;
    }
  | {
      readonly kind: "bitfield";
      readonly container: CodecNode;
      readonly members: readonly BitMember[];
    }
  | { readonly kind: "constant"; readonly inner: CodecNode; readonly value: unknown }
  | { readonly kind: "padding" }
  | { readonly kind: "sized"; readonly length: Length; readonly inner: CodecNode }
  | {
      readonly kind: "aligned";
      readonly multiple: number;
      readonly optionalAtEnd: boolean;
      readonly inner: CodecNode;
    }
  | { readonly kind: "lazy"; readonly resolve: () => CodecNode }
  | { readonly kind: "computed" | "checksum"; readonly inner: CodecNode }
  | {
      readonly kind: "transform";
      readonly inner: CodecNode;
      readonly decode: (inner: unknown) => unknown;
      readonly encode: (outer: unknown) => unknown;
      /** Set by `flatten`: the fields whose members take their place. */
      readonly groups?: readonly string[];
    }
  | { readonly kind: "custom" }
  | { readonly kind: "order"; readonly order: ByteOrder; readonly inner: CodecNode }
  | {
      readonly kind: "ordered";
      readonly path: readonly string[];
      readonly pick: (mark: unknown) => ByteOrder;
      readonly inner: CodecNode;
    }
  /** A length, tag or flag that another field holds. It takes no bytes. */
  | {
      readonly kind: "ref";
      readonly path: readonly string[];
      readonly times: number;
      readonly minus: number;
      /** Stands in for `times` and `minus`. */
      readonly formula?: LengthFormula | undefined;
    }
  /** The flag of `optional(rest, …)`: whether bytes are left. It takes none. */
  | { readonly kind: "rest" };

/** The node inside any wrappers that only set the byte order. */
export function withoutOrder(node: CodecNode): CodecNode {
  return node.shape.kind === "order" ? withoutOrder(node.shape.inner) : node;
}

export function bareShape(node: CodecNode): Shape {
  return withoutOrder(node).shape;
}
