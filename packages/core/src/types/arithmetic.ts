/**
 * Arithmetic on number literal types. A type never lies: an operand that is not a whole number of
 * at most 15 digits gives `number`, as does a longer result, and a union gives a union.
 */
import type {
  AddDigits,
  FromDigits,
  GreatestDigits,
  LeastDigits,
  MultiplyDigits,
  RemainderDigits,
  SubtractDigits,
  ToDigits,
  TooManyDigits,
} from "./digits.ts";

/** Whether `T` has more than one member. */
export type IsUnion<T, Whole = T> = [T] extends [never]
  ? false
  : (T extends unknown ? ([Whole] extends [T] ? never : T) : never) extends never
    ? false
    : true;

/** `N` if it is one non-negative integer literal of at most 15 digits, else `number`. */
export type Known<N extends number> = [N] extends [never]
  ? number
  : IsUnion<N> extends true
    ? number
    : IsWhole<N> extends true
      ? N
      : number;

/** Whether every member can be computed with. Only plain integer literals print as a `bigint`. */
type IsWhole<N extends number> = number extends N
  ? false
  : `${N}` extends `${bigint}`
    ? Extract<`${N}`, `-${string}` | TooManyDigits> extends never
      ? true
      : false
    : false;

/** `A + B`. */
export type Add<A extends number, B extends number> = IsWhole<A> | IsWhole<B> extends true
  ? FromDigits<AddDigits<ToDigits<A>, ToDigits<B>>>
  : number;

/** `A - B`, stopping at 0. */
export type Subtract<A extends number, B extends number> = IsWhole<A> | IsWhole<B> extends true
  ? FromDigits<SubtractDigits<ToDigits<A>, ToDigits<B>>>
  : number;

/** `A × B`. */
export type Multiply<A extends number, B extends number> = IsWhole<A> | IsWhole<B> extends true
  ? FromDigits<MultiplyDigits<ToDigits<A>, ToDigits<B>>>
  : number;

/** `A < B`, or `boolean` if that cannot be known. */
export type IsLess<A extends number, B extends number> = IsWhole<A> | IsWhole<B> extends true
  ? IsPositive<Subtract<B, A>>
  : boolean;

type IsPositive<N> = N extends 0 ? false : true;

/** The first multiple of `Alignment` (1, 2, 4, 8 or 16) that is not below `N`. */
export type RoundUp<N extends number, Alignment extends number> = N extends unknown
  ? Alignment extends 1 | 2 | 4 | 8 | 16
    ? IsWhole<N> | IsWhole<Alignment> extends true
      ? Add<N, Padding<FromDigits<RemainderDigits<ToDigits<N>, ToDigits<Alignment>>>, Alignment>>
      : number
    : number
  : never;

type Padding<Excess extends number, Alignment extends number> = Excess extends 0
  ? 0
  : Subtract<Alignment, Excess>;

/** The smallest member of a union; 0 for `never`. */
export type Least<Union extends number> =
  IsWhole<Union> extends true ? FromDigits<LeastDigits<ToDigits<Union>>> : number;

/** The largest member of a union; 0 for `never`. */
export type Greatest<Union extends number> =
  IsWhole<Union> extends true ? FromDigits<GreatestDigits<ToDigits<Union>>> : number;
