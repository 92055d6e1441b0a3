import type { Add } from "./arithmetic.ts";
import type { CodecOf, Infer, Input } from "./codec.ts";
import type { AllFixed, AnyCodec } from "./facts.ts";
import type { Unless } from "./gate.ts";
import type { FilledPaths, Head, Tail, Unbound } from "./refs.ts";
import type { SumOf } from "./sum.ts";

/** A struct's fields, by name. */
export interface Fields {
  readonly [name: string]: AnyCodec;
}

/** A struct's fields, in order. The empty tuple makes the compiler infer a tuple. */
export type Entries<Name extends string = string> =
  readonly [] | readonly (readonly [Name, AnyCodec])[];

/** Named fields, one after another. */
export type Struct<F extends Fields> = CodecOf<StructFacts<F>>;

/** A struct whose fields were given as entries, so that their offsets are known. */
export type EntriesStruct<E extends Entries> = CodecOf<EntriesFacts<E>>;

/** What `struct` gives for either way of listing fields. */
export type StructOf<F extends Fields | Entries> = F extends Entries
  ? EntriesStruct<F>
  : F extends Fields
    ? Struct<F>
    : never;

export interface RecordFacts<F extends Fields> {
  readonly value: StructValue<F>;
  readonly input: StructInput<F>;
  readonly traits: F[keyof F]["~facts"]["traits"];
  readonly needs: Unbound<F[keyof F]["~facts"]["needs"], F>;
  readonly presence: "required";
  readonly name: "struct";
  readonly parts: F;
  readonly fields: F;
}

export interface PackedFacts<F extends Fields> extends RecordFacts<F> {
  readonly fixed: AllFixed<F[keyof F]>;
  readonly size: number extends F[keyof F]["~facts"]["size"] ? number : SumOf<F, "size">;
  readonly min: number extends F[keyof F]["~facts"]["size"] ? SumOf<F, "min"> : SumOf<F, "size">;
  readonly max: number extends F[keyof F]["~facts"]["size"] ? SumOf<F, "max"> : SumOf<F, "size">;
  readonly align: 1;
}

export interface StructFacts<F extends Fields> extends PackedFacts<F> {
  readonly offsets: undefined;
}

export interface EntriesFacts<E extends Entries> extends PackedFacts<FieldsOf<E>> {
  readonly offsets: Offsets<E, 0, never>;
}

/** Entries as an object. A list that is no tuple says nothing of which names it holds. */
export type FieldsOf<E extends Entries> = number extends E["length"]
  ? { [name: string]: E[number][1] }
  : { [Entry in E[number] as Entry[0]]: Entry[1] } extends infer F extends Fields
    ? F
    : never;

/** A union of `[name, offset]` pairs. */
type Offsets<E, Offset extends number, Found> = E extends readonly [
  readonly [infer Name, infer Field extends AnyCodec],
  ...infer Rest,
]
  ? Offsets<Rest, Add<Offset, Field["~facts"]["size"]>, Found | [Name, Offset]>
  : Found;

type Presence<F extends Fields, Key extends keyof F = keyof F> = F[Key]["~facts"]["presence"];

type KeysWith<F extends Fields, Wanted> = {
  [Key in keyof F]: Presence<F, Key> extends Wanted ? Key : never;
}[keyof F];

export type StructValue<F extends Fields> = Unless<
  Presence<F>,
  "absent",
  { -readonly [Key in keyof F]: Infer<F[Key]> },
  { -readonly [Key in keyof F as Presence<F, Key> extends "absent" ? never : Key]: Infer<F[Key]> }
>;

export type StructInput<F extends Fields> = Unless<
  Presence<F> | F[keyof F]["~facts"]["needs"],
  "optional" | "absent" | `fill:${string}`,
  { readonly [Key in keyof F]: Input<F[Key]> },
  Loosen<
    { readonly [Key in keyof F as Presence<F, Key> extends "absent" ? never : Key]: Input<F[Key]> },
    FilledPaths<F>,
    KeysWith<F, "optional">
  >
>;

/** `T` with `Keys` optional, as well as whatever the dotted `Paths` lead to. */
type Loosen<T, Paths, Keys = never> = Flat<
  { readonly [Key in keyof T as Key extends Paths | Keys ? never : Key]: Deeper<T, Key, Paths> } & {
    readonly [Key in keyof T as Key extends Paths | Keys ? Key : never]?: T[Key] | undefined;
  }
>;

type Deeper<T, Key extends keyof T, Paths> =
  Key extends Head<Paths> ? Loosen<T[Key], Tail<Paths, Key>> : T[Key];

/** One object type in place of an intersection, for the sake of hovers. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

/**
 * The literal offset of a field in structs that were given as entries; otherwise `number`.
 *
 * @example
 * const Header = struct([["tag", u8], ["length", u32]]);
 * type LengthAt = OffsetOf<typeof Header, "length">; // 1
 */
export type OffsetOf<C extends AnyCodec, Path extends string> = OffsetFrom<C, Path, 0>;

type OffsetFrom<C, Path, Base extends number> = C extends AnyCodec
  ? Path extends keyof C["~facts"]["fields"]
    ? Add<Base, OwnOffset<C["~facts"]["offsets"], Path>>
    : Path extends `${infer Key extends string & keyof C["~facts"]["fields"]}.${infer Rest}`
      ? OffsetFrom<
          C["~facts"]["fields"][Key],
          Rest,
          Add<Base, OwnOffset<C["~facts"]["offsets"], Key>>
        >
      : number
  : number;

type OwnOffset<Pairs, Key> = [Extract<Pairs, [Key, number]>] extends [never]
  ? number
  : Extract<Pairs, [Key, number]>[1];
