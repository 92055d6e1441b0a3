import type { ByteOrder, Path } from "@bytefit/core";

/**
 * What a run of bytes is for. All but `"value"` are on the wire alone: a length prefix, a union's
 * tag, an optional's flag, a list's terminator, padding, bytes that a `custom` codec took without
 * a codec, and items that were `"folded"` to save memory.
 */
export type FieldRole =
  "value" | "length" | "tag" | "flag" | "terminator" | "padding" | "raw" | "folded";

/** Where a bitfield's member lies in its container. */
export interface BitSpan {
  /** Counted from the container's most significant bit. */
  readonly offset: number;
  readonly length: number;
  /** The bits, as an unsigned integer. */
  readonly raw: bigint;
}

/** A run of bytes and what it means. */
export interface ExplainedField {
  /** Its name or index in its parent, if it has one. */
  readonly key: string | number | undefined;
  /** The keys from the outermost value. A field with no key has its parent's path. */
  readonly path: Path;
  readonly role: FieldRole;
  /** Much as the definition spells it: `u32`, `string(u8)`, `struct`. */
  readonly type: string;
  /** The byte order in force, if there is one. */
  readonly order: ByteOrder | undefined;
  /** In bytes, from the start of the input. A bitfield's member has those of its container. */
  readonly offset: number;
  readonly length: number;
  readonly bits?: BitSpan;
  /** What it decoded to. For folded items, how many they are. */
  readonly value: unknown;
  /** Whether decoding stopped in it. Its length is then what was read, and it has no value. */
  readonly failed: boolean;
  /** Its parts, in the order of the wire. */
  readonly children: readonly ExplainedField[];
}

/** A field while it is being traced. */
export type Draft = {
  -readonly [Key in Exclude<keyof ExplainedField, "children" | "bits">]: ExplainedField[Key];
} & {
  bits?: BitSpan;
  children: Draft[];
};

export function draft(
  role: FieldRole,
  type: string,
  offset: number,
  length: number,
  more?: Partial<Draft>,
): Draft {
  const blank = { key: undefined, path: [], role, type, order: undefined, offset, length };
  return { ...blank, value: undefined, failed: false, children: [], ...more };
}

export function endOf({ offset, length }: ExplainedField): number {
  return offset + length;
}
