import type { WhenFixed } from "./c-struct.ts";
import type { Infer } from "./codec.ts";
import type { AnyCodec } from "./facts.ts";
import type { Flat } from "./struct.ts";

/** What `view` gives: the value of `C`, with the fields that can't be written marked `readonly`. */
export type View<C extends AnyCodec> = ViewOf<C, false>;

/** `C`, or a sentence if its fields have no fixed places. */
export type Viewable<C> = WhenFixed<
  C,
  C,
  "A view needs a codec of fixed size: use decode and encodeInto for this one"
>;

type ViewOf<C, Locked> = C extends AnyCodec
  ? C["~facts"]["name"] extends "struct" | "bitfield"
    ? Members<C["~facts"]["parts"], keyof Infer<C>, Locked | HasDerived<C["~facts"]["parts"]>>
    : C["~facts"]["name"] extends "typedArray"
      ? Readonly<Infer<C>>
      : true extends Locked
        ? Readonly<Infer<C>>
        : Infer<C>
  : C extends { readonly "~facts": { readonly value: infer Value } }
    ? Value
    : never;

type Members<Parts, Keys, Locked> = Flat<
  {
    -readonly [Key in keyof Parts as Exclude<Key & Keys, ReadOnlyKeys<Parts, Locked>>]: ViewOf<
      Parts[Key],
      Locked
    >;
  } & {
    readonly [Key in keyof Parts as Extract<Key & Keys, ReadOnlyKeys<Parts, Locked>>]: ViewOf<
      Parts[Key],
      Locked
    >;
  }
>;

type ReadOnlyKeys<Parts, Locked> = true extends Locked
  ? keyof Parts
  : {
      [Key in keyof Parts]: Parts[Key] extends { readonly "~facts": { readonly name: "constant" } }
        ? Key
        : never;
    }[keyof Parts];

/** Computed fields and checksums are the optional fields of no stated kind. */
type HasDerived<Parts> = {
  [Key in keyof Parts]: Parts[Key] extends {
    readonly "~facts": { readonly presence: "optional"; readonly name: infer Name };
  }
    ? string extends Name
      ? true
      : false
    : false;
}[keyof Parts];
