import type { AnyCodec, Trait } from "./facts.ts";
import type { Unless } from "./gate.ts";

/** Every trait that is certain to be in `C`. */
type TraitsIn<C> = C extends AnyCodec
  ? C["~facts"]["traits"] | Variability<C["~facts"]["fixed"]>
  : never;

type Variability<IsFixed> = [IsFixed] extends [false] ? "variable-size" : never;

/** `C`, or a sentence that says which part of it the profile `Name` forbids. */
export type Permitted<
  C,
  Name extends string,
  Forbidden extends Trait,
  Path extends string,
> = Unless<TraitsIn<C>, Forbidden, C, Refusal<C, Name, Extract<TraitsIn<C>, Forbidden>, Path>>;

type Refusal<C, Name extends string, Found, Path extends string> = Found extends Trait
  ? PathTo<C, Found, Path> extends infer Where extends string
    ? `${Name} does not support ${Found} fields${Where extends "" ? "" : `: ${Where}`}`
    : never
  : never;

/** Extends `Path` to the innermost parts of `C` that have the trait. */
type PathTo<C, Found, Path extends string> = C extends {
  readonly "~facts": { readonly parts: infer Parts };
}
  ? Descend<Parts, KeysWithTrait<Parts, Found>, Found, Path>
  : Path;

type Descend<Parts, Keys, Found, Path extends string> = [Keys] extends [never]
  ? Path
  : Keys extends keyof Parts & (string | number)
    ? PathTo<Parts[Keys], Found, Join<Path, `${Keys}`>>
    : never;

type KeysWithTrait<Parts, Found> = Parts extends object
  ? {
      [Key in keyof Parts]: Found extends Extract<TraitsIn<Parts[Key]>, string> ? Key : never;
    }[keyof Parts]
  : never;

type Join<Path extends string, Key extends string> = Key extends `${number}`
  ? `${Path}[${Key}]`
  : Path extends ""
    ? Key
    : `${Path}.${Key}`;

/** A struct's fields, in either form, with each forbidden one replaced by its refusal. */
export type PermittedFields<F, Name extends string, Forbidden extends Trait> = {
  readonly [Key in keyof F]: F extends readonly unknown[]
    ? F[Key] extends readonly [infer Field extends string, infer C]
      ? readonly [Field, Permitted<C, Name, Forbidden, Field>]
      : F[Key]
    : Permitted<F[Key], Name, Forbidden, Key & string>;
};
