import type { AnyCodec } from "./facts.ts";

/** The first key of a dotted path. */
export type Head<Path> = Path extends `${infer Key}.${string}` ? Key : Path;

/** What follows `Key` in the dotted paths that start with it. */
export type Tail<Path, Key> = Path extends `${Key & string}.${infer Rest}` ? Rest : never;

/** The needs of a struct's fields that the struct does not meet itself. */
export type Unbound<Need, F> = Need extends `${"fill" | "read"}:${infer Path}`
  ? Supplies<F, Need, Head<Path>> extends true
    ? Leads<F, Path> extends true
      ? never
      : `missing:${Path}`
    : Need
  : Need extends `cover:${infer Key}`
    ? Covered<F, Key>
    : Need;

/** A checksum's bounds are fields of its own struct, and may be itself. */
type Covered<F, Key extends string> = Key extends keyof F ? never : `uncovered:${Key}`;

/** The paths that `encode` fills in, among a struct's own fields. */
export type FilledPaths<F extends Record<keyof F, AnyCodec>> = Filled<
  F[keyof F]["~facts"]["needs"],
  F
>;

type Filled<Need, F> = Need extends `fill:${infer Path}`
  ? Supplies<F, Need, Head<Path>> extends true
    ? Path
    : never
  : never;

/** A field can't refer to itself, so such a ref is meant for an enclosing struct. */
type Supplies<F, Need, Key> = Key extends keyof F
  ? F[Key] extends AnyCodec
    ? Need extends Extract<F[Key]["~facts"]["needs"], string>
      ? string extends keyof F
        ? true
        : false
      : true
    : false
  : false;

/** Whether the path leads to a member. Inside a codec of unknown kind it is taken on trust. */
type Leads<Members, Path> = Path extends `${infer Key}.${infer Rest}`
  ? Key extends keyof Members
    ? Members[Key] extends { readonly "~facts": infer Inner extends AnyCodec["~facts"] }
      ? string extends Inner["name"]
        ? true
        : Inner["name"] extends "struct" | "bitfield"
          ? Leads<Inner["parts"], Rest>
          : false
      : false
    : false
  : Path extends keyof Members
    ? true
    : false;

/**
 * The parameter of a callback that is given other fields' values. A codec is defined before the
 * struct that it goes into, so their types are not known. Annotate the parameter to state them.
 */
// biome-ignore lint/suspicious/noExplicitAny: with `unknown` every such callback would need a cast.
export type FieldValue = any;
