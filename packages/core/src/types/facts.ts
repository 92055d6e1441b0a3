/**
 * Stands where a list of strings is not known, as in a bare `Codec`. Any string fits it, yet
 * unlike `string` it does not swallow the literals that it meets in a union.
 */
export interface Unstated {
  readonly length: number;
}

/** What a profile can forbid. */
export type Trait = "signed" | "float" | "bigint" | "bool" | "variable-size";

/**
 * What the compiler knows about a codec. Each kind describes itself in an interface with these
 * members; the compiler works a member out only when something asks for it.
 */
export interface Facts {
  /** What `decode` gives. */
  readonly value: unknown;
  /** What `encode` takes. Read another codec's through `Input`. */
  readonly input: unknown;
  /** `boolean` where it is not known. */
  readonly fixed: boolean;
  /** Each is a literal, or `number` where there is none or it is not known. */
  readonly size: number;
  readonly min: number;
  readonly max: number;
  /** Its alignment as a member of a C struct. */
  readonly align: number;
  /** Every trait found inside, except `"variable-size"`, which `fixed` tells. */
  readonly traits: Unstated;
  /** What must come from outside: `"order"`, or a field, as `${use}:${path}`. */
  readonly needs: Unstated;
  /** As a struct's field: `"required"`, `"optional"` for `encode`, or `"absent"` from the value. */
  readonly presence: Unstated;
  /** `"u16"`, `"f32"`, `"struct"`: what decides the uses to which it can be put. */
  readonly name: string;
  /** The codecs inside, by the keys that an error's path names them with. */
  readonly parts: unknown;
  /** For a struct: its fields, and their offsets if their order is known. */
  readonly fields: unknown;
  readonly offsets: unknown;
}

/** Any codec, as the library's own parameters ask for one. It is cheaper to check than `Codec`. */
export interface AnyCodec {
  readonly "~facts": Facts;
}

/** For a kind that is no struct. */
export interface NotStruct<Name extends string, Presence extends Unstated = "required"> {
  readonly name: Name;
  readonly presence: Presence;
  readonly fields: undefined;
  readonly offsets: undefined;
}

export interface Fixed<Size extends number> {
  readonly fixed: true;
  readonly size: Size;
  readonly min: Size;
  readonly max: Size;
}

export interface Variable<Min extends number, Max extends number> {
  readonly fixed: false;
  readonly size: number;
  readonly min: Min;
  readonly max: Max;
  readonly align: 1;
}

/** For a kind with no codec inside. */
export interface Leaf<Value, Input, Traits extends Unstated, Needs extends Unstated> {
  readonly value: Value;
  readonly input: Input;
  readonly traits: Traits;
  readonly needs: Needs;
  readonly parts: undefined;
}

/** For a wrapper that has the bytes of `Inner`. */
export interface SizedLike<Inner extends AnyCodec> {
  readonly fixed: Inner["~facts"]["fixed"];
  readonly size: Inner["~facts"]["size"];
  readonly min: Inner["~facts"]["min"];
  readonly max: Inner["~facts"]["max"];
  readonly align: Inner["~facts"]["align"];
}

/** For a wrapper that passes on what `Inner` contains and needs. */
export interface Containing<
  Inner extends AnyCodec,
  MoreTraits extends Unstated = never,
  MoreNeeds extends Unstated = never,
> {
  readonly traits: Inner["~facts"]["traits"] | MoreTraits;
  readonly needs: Inner["~facts"]["needs"] | MoreNeeds;
  readonly parts: Inner["~facts"]["parts"];
}

/** Whether a run of codecs is fixed, given the union of whether each is. */
export type AllFixed<Each extends AnyCodec> = [Each] extends [never]
  ? true
  : "variable" extends Fixedness<Each>
    ? false
    : "unknown" extends Fixedness<Each>
      ? boolean
      : true;

type Fixedness<Each extends AnyCodec> = Each extends unknown
  ? boolean extends Each["~facts"]["fixed"]
    ? "unknown"
    : Each["~facts"]["fixed"] extends true
      ? "fixed"
      : "variable"
  : never;
