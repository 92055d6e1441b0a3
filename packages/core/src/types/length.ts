import type { Add, Known, Least, Multiply } from "./arithmetic.ts";
import type { AnyCodec, Facts } from "./facts.ts";
import type { Unless } from "./gate.ts";
import type { LargestOf } from "./integer.ts";

/** A pointer to an earlier field. Make one with `ref`. */
export interface Ref<Path extends string = string> {
  readonly path: Path;
  readonly times: number;
  readonly minus: number;
  readonly formula?: LengthFormula | undefined;
}

/** How a length follows from a field, where that is not linear. */
export interface LengthFormula {
  /** The length that the field's value stands for. */
  decode(field: number): number;
  /** The field's value for a length. It is an error if `decode` does not give the length back. */
  encode(length: number): number;
}

/** The end of an array, marked by a value of `Mark`. Make one with `until`. */
export interface Until<Mark extends AnyCodec = AnyCodec> {
  readonly terminator: Mark;
}

/** The type of `rest`. */
export interface Rest {
  readonly rest: true;
}

/** A codec whose value is a `Value`. */
export interface CodecFor<Value> {
  readonly "~facts": Facts & { readonly value: Value };
}

/** A number, a codec that prefixes the content, a `ref` to an earlier field, or `rest`. */
export type LengthSpec = number | CodecFor<number | bigint> | Ref | Rest;

/** Options for whatever has a length. */
export interface LengthOptions<Max extends number = number> {
  /** The greatest variable length to accept, both ways. */
  readonly max?: Max;
}

/** `L`, unless it is a prefix that can hold more than counts. */
export type CheckedLength<L> =
  | Unless<
      TraitsOf<L>,
      "signed" | "float",
      NoInfer<L>,
      "A length prefix must be an unsigned integer: use a codec such as u32"
    >
  | (L extends LengthSpec ? never : L);

// A length, tag or flag comes from a codec in place or from elsewhere. These give its share.

export type TraitsOf<Source> = Source extends AnyCodec
  ? Source["~facts"]["traits"]
  : Source extends Until
    ? Source["terminator"]["~facts"]["traits"]
    : never;

export type NeedsOf<Source, Use extends string = "fill"> = Source extends AnyCodec
  ? Source["~facts"]["needs"]
  : Source extends Ref<infer Path>
    ? string extends Path
      ? never
      : `${Use}:${Path}`
    : Source extends Until
      ? Source["terminator"]["~facts"]["needs"]
      : never;

export type Overhead<Source, Bound extends "size" | "min" | "max"> = Source extends AnyCodec
  ? Source["~facts"][Bound]
  : Source extends Until
    ? Source["terminator"]["~facts"][Bound]
    : 0;

export type IsFixedSource<Source> = Source extends AnyCodec ? Source["~facts"]["fixed"] : true;

/** The greatest count that a variable length can give. `Max` is `never` if there is no cap. */
export type Most<L, Max extends number> = [Max] extends [never]
  ? Capacity<L>
  : number extends Capacity<L>
    ? string extends NameOf<L>
      ? number
      : Known<Max>
    : Least<Capacity<L> | Known<Max>>;

type NameOf<L> = L extends AnyCodec ? L["~facts"]["name"] : "";
type Capacity<L> = Known<LargestOf<NameOf<L>>>;

/** No items, or items of no bytes, take nothing even where the other factor has no bound. */
type MostBytes<Count extends number, Size extends number> = [Count] extends [0]
  ? 0
  : [Size] extends [0]
    ? 0
    : Multiply<Count, Size>;

/** The sizes of `L` items that each have the sizes `Item`. */
export interface Repeated<
  L,
  Max extends number,
  Item extends Pick<Facts, "fixed" | "size" | "min" | "max" | "align">,
> {
  readonly fixed: L extends number ? Item["fixed"] : false;
  readonly size: L extends number ? Multiply<L, Item["size"]> : number;
  readonly min: L extends number ? Multiply<L, Item["min"]> : Overhead<L, "min">;
  readonly max: L extends number
    ? MostBytes<L, Item["max"]>
    : Add<Overhead<L, "max">, MostBytes<Most<L, Max>, Item["max"]>>;
  readonly align: Item["align"];
}

export interface OneByte {
  readonly fixed: true;
  readonly size: 1;
  readonly min: 1;
  readonly max: 1;
  readonly align: 1;
}
