/** Totals of sizes, over a tuple or over the fields of a struct. */
import type { Add, IsUnion, Known } from "./arithmetic.ts";

/** The total of a tuple of literals; `number` unless its length and every element are known. */
export type Sum<Sizes extends readonly (number | undefined)[]> = number extends Sizes["length"]
  ? number
  : SumElements<Sizes, 0> extends infer Total extends number
    ? Total
    : never;

/** Takes four elements a step, because the compiler allows only 1,000 tail calls. */
type SumElements<Sizes, Total extends number> = Sizes extends readonly []
  ? Total
  : Sizes extends readonly [
        infer A extends number,
        infer B extends number,
        infer C extends number,
        infer D extends number,
        ...infer Rest,
      ]
    ? SumElements<Rest, AddFour<Total, Known<A>, Known<B>, Known<C>, Known<D>>>
    : Sizes extends readonly [infer A extends number, ...infer Rest]
      ? SumElements<Rest, Add<Total, Known<A>>>
      : number;

/**
 * Adds left to right: a running total meets the same pairs again and again, and the compiler has
 * them cached. The condition keeps nested uses from being inlined into one deep expression.
 */
type AddFour<
  Total extends number,
  A extends number,
  B extends number,
  C extends number,
  D extends number,
> = Total extends unknown ? Add<Add<Add<Add<Total, A>, B>, C>, D> : never;

/**
 * The total of `Fields[Key]["~facts"][Fact]` over an object's properties. It is `number` unless
 * every property is certain to be there and its fact is one literal.
 */
export type SumOf<Fields, Fact extends string> = Fields extends object
  ? HasIndexSignature<keyof Fields> extends true
    ? number
    : SumTerms<TermsOf<Fields, Fact>, keyof Fields, Plan, 0> extends infer Total extends number
      ? Total
      : never
  : number;

/** An interface may lack optional properties, but it never satisfies an index signature. */
type HasIndexSignature<Keys extends PropertyKey> = Probe extends {
  [Key in Keys | keyof Probe]?: unknown;
}
  ? false
  : true;

/** Not empty, because an empty type passes for any mapped type of optional properties. */
interface Probe {
  "~probe": unknown;
}

type TermsOf<Fields, Fact extends string> = {
  [Key in keyof Fields]-?: Term<Overload<Key, FactOf<Fields[Key], Fact>>>;
};

/** The type of an optional field includes `undefined`, which has no facts. */
type FactOf<Field, Fact extends string> = [Field] extends [
  { readonly "~facts": { readonly [Name in Fact]: infer Size extends number } },
]
  ? Known<Size>
  : number;

// Types cannot loop over an object's keys, but they can infer the overloads of a function one by
// one. So each field becomes an overload. These two are interfaces because the compiler skips a
// finished reference to an interface, where it would instantiate a function type over and over.

/** The key keeps equal sizes from merging. */
interface Overload<Key, Size> {
  // biome-ignore lint/style/useShorthandFunctionType: an interface is cheaper to check
  (size: Size): Key;
}

/** Inferring a parameter from a union of terms intersects their overloads. */
interface Term<Signature> {
  // biome-ignore lint/style/useShorthandFunctionType: an interface is cheaper to check
  (overload: Signature): void;
}

/**
 * All terms as one function, led by a zero that fills whatever slots of a batch are left over.
 * Here and in `SumTerms`, `object |` passes the check at once, so only the inference is paid for.
 * The bare `Terms` makes the compiler wait while they are still generic.
 */
type Overloads<Terms> = [Terms, [Terms]] extends [unknown, object | [Term<infer All>]]
  ? Overload<never, 0> & All
  : never;

/**
 * Adds a batch of sixteen terms, then goes on with the rest. The compiler's order of the keys
 * decides which are in the batch, but not the total.
 */
type SumTerms<Terms, Keys extends keyof Terms, Steps, Total extends number> =
  Overloads<Terms[Keys]> extends
    | object
    | {
        (size: infer A extends number): infer Taken;
        (size: infer B extends number): infer Taken;
        (size: infer C extends number): infer Taken;
        (size: infer D extends number): infer Taken;
        (size: infer E extends number): infer Taken;
        (size: infer F extends number): infer Taken;
        (size: infer G extends number): infer Taken;
        (size: infer H extends number): infer Taken;
        (size: infer I extends number): infer Taken;
        (size: infer J extends number): infer Taken;
        (size: infer K extends number): infer Taken;
        (size: infer L extends number): infer Taken;
        (size: infer M extends number): infer Taken;
        (size: infer N extends number): infer Taken;
        (size: infer O extends number): infer Taken;
        (size: infer P extends number): infer Taken;
      }
    ? SumRest<
        Terms,
        [Keys] extends [Taken] ? never : Exclude<Keys, Taken>,
        Steps,
        AddFour<AddFour<AddFour<AddFour<Total, A, B, C, D>, E, F, G, H>, I, J, K, L>, M, N, O, P>
      >
    : never;

/**
 * What to do after each batch. Every batch rebuilds the overloads of all the keys left, so large
 * sets are split. Every split adds instantiation depth, so past the plan there are only batches.
 */
type Plan = ["batch", "split", "batch", "split", "batch", "split"];

type SumRest<Terms, Keys extends keyof Terms, Steps, Total extends number> = [Keys] extends [never]
  ? Total
  : Steps extends [infer Step, ...infer Later]
    ? Step extends "split"
      ? SumGroups<Subtotals<Terms, Split<Keys, CommonPrefix<Name<Keys>, "">>, Later>, Total>
      : SumTerms<Terms, Keys, Later, Total>
    : SumTerms<Terms, Keys, [], Total>;

type SumGroups<Groups, Total extends number> = SumTerms<Groups, keyof Groups, [], Total>;

type Subtotals<Terms, Groups, Steps> = {
  [Group in keyof Groups]: Term<
    Overload<Group, SumTerms<Terms, Extract<Groups[Group], keyof Terms>, Steps, 0>>
  >;
};

/** The keys, grouped by the character that follows the prefix. */
type Split<Keys extends PropertyKey, Prefix extends string> = {
  [Key in Keys as Name<Key> extends `${Prefix}${infer Next}${string}` ? Next : ""]: Key;
};

type Name<Key> = Key extends string | number ? `${Key}` : "";

type CommonPrefix<Names, Prefix extends string> = [Names] extends [
  `${Prefix}${infer Next}${string}`,
]
  ? IsUnion<Next> extends true
    ? Prefix
    : CommonPrefix<Names, `${Prefix}${Next}`>
  : Prefix;
