/** The layout that a C compiler gives a struct, worked out by this one. */
import type { Add, Greatest, Known, Least, RoundUp, Subtract } from "./arithmetic.ts";
import type { CodecOf } from "./codec.ts";
import type { AnyCodec, Fixed } from "./facts.ts";
import type { Unless } from "./gate.ts";
import type { Entries, Fields, FieldsOf, RecordFacts } from "./struct.ts";
import type { SumOf } from "./sum.ts";

/** The greatest alignment that a member may have, as in `#pragma pack`. */
export type Pack = 1 | 2 | 4 | 8 | 16;

/** Named fields, with the padding that C puts between and after them. */
export type CStruct<F extends Fields, Cap extends Pack = 16> = CodecOf<CStructFacts<F, Cap>>;

/** A C struct whose fields were given as entries, so that its whole layout is known. */
export type EntriesCStruct<E extends Entries, Cap extends Pack = 16> = CodecOf<
  EntriesCStructFacts<E, Cap>
>;

/** What `cStruct` gives for either way of listing fields. */
export type CStructOf<F extends Fields | Entries, Cap extends Pack> = F extends Entries
  ? EntriesCStruct<F, Cap>
  : F extends Fields
    ? CStruct<F, Cap>
    : never;

export interface CStructFacts<F extends Fields, Cap extends Pack>
  extends RecordFacts<F>,
    Fixed<SizeInAnyOrder<F, Cap, WidestIn<F, Cap>>> {
  readonly align: WidestIn<F, Cap>;
  readonly offsets: undefined;
}

export interface EntriesCStructFacts<E extends Entries, Cap extends Pack>
  extends RecordFacts<FieldsOf<E>>,
    Fixed<RoundUp<Layout<E, Cap, 0, never>["end"], WidestIn<FieldsOf<E>, Cap>>> {
  readonly align: WidestIn<FieldsOf<E>, Cap>;
  readonly offsets: Layout<E, Cap, 0, never>["offsets"];
}

type AlignmentOf<Field extends AnyCodec, Cap extends Pack> = [Cap] extends [1]
  ? 1
  : Least<Known<Field["~facts"]["align"]> | Known<Cap>>;

/** The alignment of a struct. Fields that are not all named could be any subset. */
type WidestIn<F extends Fields, Cap extends Pack> = string extends keyof F
  ? number
  : Greatest<1 | { [Key in keyof F]: AlignmentOf<F[Key], Cap> }[keyof F]>;

/** Where the last field ends, and a union of `[name, offset]` pairs. */
type Layout<E, Cap extends Pack, End extends number, Found> = E extends readonly [
  readonly [infer Name, infer Field extends AnyCodec],
  ...infer Rest,
]
  ? RoundUp<End, AlignmentOf<Field, Cap>> extends infer Start extends number
    ? Layout<Rest, Cap, Add<Start, Field["~facts"]["size"]>, Found | [Name, Start]>
    : never
  : { end: E extends readonly [] ? End : number; offsets: Found };

/**
 * Types can't see the order of an object's keys. But no order is smaller than one with only tail
 * padding, and none is larger than either worst case, so where those meet the order is of no account.
 */
type SizeInAnyOrder<F extends Fields, Cap extends Pack, Widest extends number> =
  RoundUp<SumOf<F, "size">, Widest> extends infer Smallest extends number
    ? Smallest extends Known<SumOf<WorstCases<F, Cap, Widest>, "rounded">>
      ? number extends SumOf<WorstCases<F, Cap, Widest>, "rounded">
        ? number
        : Smallest
      : RoundUp<SumOf<WorstCases<F, Cap, Widest>, "displaced">, Widest> extends Smallest
        ? Smallest
        : number
    : never;

type WorstCases<F extends Fields, Cap extends Pack, Widest extends number> = {
  [Key in keyof F]: { readonly "~facts": WorstCase<F[Key], Cap, Widest> };
};

interface WorstCase<Field extends AnyCodec, Cap extends Pack, Widest extends number> {
  /** Padded out to the alignment of the whole struct. */
  readonly rounded: RoundUp<Field["~facts"]["size"], Widest>;
  /** With all the padding that can come before it. */
  readonly displaced: Add<Field["~facts"]["size"], Subtract<AlignmentOf<Field, Cap>, 1>>;
}

/** The fields, in either form, with each that varies in size replaced by a sentence. */
export type FixedFields<F> = {
  readonly [Key in keyof F]: F extends readonly unknown[]
    ? F[Key] extends readonly [infer Name, infer Field]
      ? readonly [Name, WhenFixed<Field, Field, VariableMember>]
      : F[Key]
    : WhenFixed<F[Key], F[Key], VariableMember>;
};

type VariableMember = "A C struct's members must have a fixed size: give this one a fixed length";

/** `Accepted`, unless `C` is certain to vary in size. */
export type WhenFixed<C, Accepted, Sentence> = Unless<Sizing<C>, "variable", Accepted, Sentence>;

type Sizing<C> = C extends { readonly "~facts": { readonly fixed: false } } ? "variable" : never;
