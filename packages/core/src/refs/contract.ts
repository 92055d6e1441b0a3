import type { CodecNode, NodeDefinition } from "../engine/node.ts";
import type { Field, Tag } from "../engine/shape.ts";

// What the engines know about references between fields. The code behind these types arrives
// with `ref`, `computed` or `checksum`, so a program that uses none of them does not carry it.

/** What a field is wanted for. All but `read` and `struct` make `encode` fill the field in. */
export type Role = "length" | "tag" | "flag" | "read" | "struct";

/** One place that wants something from an enclosing struct. */
export interface RefUse {
  readonly path: readonly string[];
  readonly role: Role;
  /** For `read`: what is made of the field's value. */
  readonly decide?: ((value: unknown) => unknown) | undefined;
  /** For `tag`: the values that the field must be able to hold. */
  readonly tags?: readonly Tag[] | undefined;
  /** The error to give if no struct supplies it. */
  readonly unbound: string;
  /** Turns the definition of a plain struct into one that serves its fields' references. */
  readonly link: (fields: readonly Field[], plain: NodeDefinition) => NodeDefinition;
}

/** A field that references point to. */
export interface Target {
  /** Its place among the slots of a scope. */
  readonly slot: number;
  readonly path: readonly string[];
  /** The index of the struct's own field that is, or contains, it. */
  readonly field: number;
  readonly isBool: boolean;
  /** Whether its value is known only once the fields after it are written. */
  pending: boolean;
  readonly settle: CodecNode["settle"];
}

/** The referenced fields of a struct that is being read, written or generated. */
export interface Scope<Content> {
  readonly parent: Scope<Content> | undefined;
  readonly targets: ReadonlyMap<RefUse, Target>;
  readonly slots: Content[];
  /** The index of the field in hand. Only fields before it can be referred to. */
  field: number;
}

/** A referenced field while its struct is written. */
export interface Slot {
  /** What the caller passed, until `derived`. */
  value: unknown;
  derived: boolean;
  /** Decisions that were taken while the value might still change, to be checked at the end. */
  readonly assumptions: Assumption[];
}

export interface Assumption {
  readonly use: RefUse;
  readonly outcome: unknown;
  /** The index of the struct's own field that holds the decision. */
  readonly field: number;
}

/** Computes over `start` to `end` of `bytes`, counting the hole, which may be empty, as zeros. */
export type RangeDigest = (
  bytes: Uint8Array,
  start: number,
  end: number,
  holeStart: number,
  holeEnd: number,
) => unknown;

/** How a struct works out the value of a field that the caller does not give. */
export type Derivation =
  | { readonly kind: "computed"; readonly compute: (struct: unknown) => unknown }
  | {
      readonly kind: "checksum";
      readonly digest: RangeDigest;
      readonly from: string | undefined;
      readonly to: string | undefined;
    };

/** What `ref` makes at run time. */
export interface RefObject {
  /** A node of no bytes, which reads the field's value and, when written to, fills it in. */
  "~bind"(role: Role, tags?: readonly Tag[]): CodecNode;
}

export function isRef(value: unknown): value is RefObject {
  return typeof (value as RefObject | undefined)?.["~bind"] === "function";
}
