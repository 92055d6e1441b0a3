import type { Tag } from "../engine/shape.ts";
import type { Add, Greatest, IsUnion, Known, Least } from "./arithmetic.ts";
import type { CodecOf, Infer, Input } from "./codec.ts";
import type { AllFixed, AnyCodec, NotStruct } from "./facts.ts";
import type { IsFixedSource, NeedsOf, Overhead, TraitsOf } from "./length.ts";

/** Each case of a union by name: its tag and its codec. */
export interface Cases<CaseTag = Tag> {
  readonly [kind: string]: readonly [tag: CaseTag, codec: AnyCodec];
}

/** One of `Kinds`, chosen by a tag from `Source`. `Fallback` reads any other tag. */
export type Union<
  Source,
  Kinds extends Record<keyof Kinds, AnyCodec>,
  Fallback extends AnyCodec = never,
> = CodecOf<UnionFacts<Source, Kinds, Fallback>>;

export interface UnionFacts<
  Source,
  Kinds extends Record<keyof Kinds, AnyCodec>,
  Fallback extends AnyCodec,
> extends NotStruct<"union"> {
  readonly value:
    | { [Kind in keyof Kinds]: { kind: KindName<Kind>; value: Infer<Kinds[Kind]> } }[keyof Kinds]
    | (Fallback extends unknown
        ? { kind: "unknown"; tag: TagOf<Source>; value: Infer<Fallback> }
        : never);
  readonly input:
    | { [Kind in keyof Kinds]: CaseInput<KindName<Kind>, Kinds[Kind]> }[keyof Kinds]
    | (Fallback extends unknown
        ? {
            readonly kind: "unknown";
            readonly tag: Source extends AnyCodec ? Input<Source> : Tag;
            readonly value: Input<Fallback>;
          }
        : never);
  readonly fixed: IsFixedSource<Source> extends infer TagIsFixed
    ? TagIsFixed extends true
      ? SameSize<Kinds, Fallback>
      : false
    : never;
  readonly size: Add<Overhead<Source, "size">, Known<Bounds<Kinds, Fallback, "size">>>;
  readonly min: Add<Overhead<Source, "min">, Least<Bounds<Kinds, Fallback, "min">>>;
  readonly max: Add<Overhead<Source, "max">, Greatest<Bounds<Kinds, Fallback, "max">>>;
  readonly align: 1;
  readonly traits: (Kinds[keyof Kinds] | Fallback)["~facts"]["traits"] | TraitsOf<Source>;
  readonly needs: (Kinds[keyof Kinds] | Fallback)["~facts"]["needs"] | NeedsOf<Source>;
  readonly parts: [Fallback] extends [never] ? Kinds : Kinds & { unknown: Fallback };
}

type KindName<Key> = Key extends number ? `${Key}` : Key;

type TagOf<Source> = Source extends AnyCodec ? Infer<Source> : Tag;

type CaseInput<Kind, C extends AnyCodec> = C["~facts"]["presence"] extends "optional" | "absent"
  ? { readonly kind: Kind; readonly value?: Input<C> }
  : { readonly kind: Kind; readonly value: Input<C> };

/** One bound of every case. Cases that are not all named could be any subset, so they give `number`. */
type Bounds<
  Kinds extends Record<keyof Kinds, AnyCodec>,
  Fallback extends AnyCodec,
  Bound extends "size" | "min" | "max",
> = string extends keyof Kinds
  ? number
  :
      | { [Kind in keyof Kinds]: Known<Kinds[Kind]["~facts"][Bound]> }[keyof Kinds]
      | (Fallback extends unknown ? Known<Fallback["~facts"][Bound]> : never);

type SameSize<Kinds extends Record<keyof Kinds, AnyCodec>, Fallback extends AnyCodec> =
  AllFixed<Kinds[keyof Kinds] | Fallback> extends false
    ? false
    : number extends Bounds<Kinds, Fallback, "size">
      ? boolean
      : IsUnion<Bounds<Kinds, Fallback, "size">> extends true
        ? false
        : true;
