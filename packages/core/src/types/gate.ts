import type { ByteOrder } from "../engine/options.ts";

/**
 * `Otherwise` if `Found` has a member in `Wanted`, else `Usual`.
 *
 * This is a look-up rather than a conditional type for the sake of users' generic functions, where
 * `Found` is still open. Nothing can be assigned to an open conditional. An open look-up goes by
 * the union of its possible keys, in which `number` swallows `0`, and so it gives `Usual`.
 */
export type Unless<Found, Wanted, Usual, Otherwise> = Branches<Usual, Otherwise>[Verdict<
  Extract<Found, Wanted>
>];

interface Branches<Usual, Otherwise> {
  /** @ts-ignore No value has this type, so the two members need not agree. */
  0: Otherwise;
  [none: number]: Usual;
}

type Verdict<Matches> = [Matches] extends [never] ? number : 0;

/** Vanishes from a union, but lets the compiler infer `Parameter` from `Site` first. */
export type InferFrom<Parameter, Site> = Parameter extends NonNullable<unknown> ? never : Site;

/**
 * `Accepted`, if a codec with these needs can be used by itself under `Order`. If not, a sentence
 * that no argument matches, so that the compiler's error says what is wrong.
 */
export type WhenUsable<Needs, Order, Accepted> = Unless<
  Needs,
  Unmet<Order>,
  Accepted,
  Complaint<Needs, Unmet<Order>>
>;

type Unmet<Order> = [Order] extends [undefined] ? string : `${string}:${string}`;

type Complaint<Needs, Wanted> = Needs extends Wanted
  ? Needs extends `${string}:${infer Path}`
    ? Needs extends `lazy:${string}`
      ? `The ref to ${Path} can't cross lazy: put the field inside it too`
      : Needs extends `uncovered:${string}`
        ? `The checksum covers ${Path}, which is no field of its struct: name a sibling`
        : `The ref to ${Path} names no field: add it, earlier, to this or an enclosing struct`
    : "A multi-byte number has no byte order: wrap the codec in be() or le(), or pass { order }"
  : never;

export type MaybeOrder = ByteOrder | undefined;
