/**
 * Pencil-and-paper arithmetic on strings of decimal digits. Cost grows with the length of a number
 * rather than its value, and every loop is a tail call, so it adds little instantiation depth.
 *
 * `Digits` are written lowest place first, because a template literal can only be taken apart from
 * the left. Zero is the empty string, and no other number has zeros in its highest places.
 */

/** The digits of a whole number: 120 gives `"021"`. */
export type ToDigits<N extends number> = N extends 0 ? "" : Reverse<`${N}`>;

/** The number that digits spell, or `number` where a double might not hold it exactly. */
export type FromDigits<Digits> = Digits extends ""
  ? 0
  : Digits extends TooManyDigits
    ? number
    : Reverse<Digits> extends `${infer N extends number}`
      ? N
      : never;

/** Sixteen digits or more. Placeholders that touch match one character each. */
export type TooManyDigits = `${FourDigits}${FourDigits}${FourDigits}${FourDigits}${string}`;
type FourDigits = `${bigint}${bigint}${bigint}${bigint}`;

type Reverse<Text, Done extends string = ""> = Text extends `${infer First}${infer Rest}`
  ? Reverse<Rest, `${First}${Done}`>
  : Done;

type DropHighZeros<Digits> = Digits extends `${infer Lower}0` ? DropHighZeros<Lower> : Digits;

/** Single digits are small enough to count with tuple lengths. */
interface Tallies {
  "0": [];
  "1": [0];
  "2": [0, 0];
  "3": [0, 0, 0];
  "4": [0, 0, 0, 0];
  "5": [0, 0, 0, 0, 0];
  "6": [0, 0, 0, 0, 0, 0];
  "7": [0, 0, 0, 0, 0, 0, 0];
  "8": [0, 0, 0, 0, 0, 0, 0, 0];
  "9": [0, 0, 0, 0, 0, 0, 0, 0, 0];
}
type Tally<Digit> = Digit extends keyof Tallies ? Tallies[Digit] : [];

/** One column of a sum, as the digit to write and then the carry, if any: 7 + 8 gives `"51"`. */
type AddColumn<A, B, Carry> = [...Tally<A>, ...Tally<B>, ...Tally<Carry>] extends {
  length: infer Total extends number;
}
  ? Reverse<`${Total}`>
  : never;

export type AddDigits<
  A,
  B,
  Carry extends string = "",
  Done extends string = "",
> = A extends `${infer LowA}${infer HighA}`
  ? B extends `${infer LowB}${infer HighB}`
    ? AddColumn<LowA, LowB, Carry> extends `${infer Digit}${infer NextCarry}`
      ? AddDigits<HighA, HighB, NextCarry, `${Done}${Digit}`>
      : never
    : Carry extends ""
      ? `${Done}${A}`
      : AddDigits<A, Carry, "", Done>
  : B extends ""
    ? `${Done}${Carry}`
    : AddDigits<B, Carry, "", Done>;

/** One column of a difference, as the digit to write and then the borrow, if any. */
type SubtractColumn<A, B, Borrow> =
  Tally<A> extends [...Tally<B>, ...Tally<Borrow>, ...infer Left]
    ? `${Left["length"]}`
    : [0, ...Tally<"9">, ...Tally<A>] extends [...Tally<B>, ...Tally<Borrow>, ...infer Left]
      ? `${Left["length"]}1`
      : never;

/** Stops at zero. */
export type SubtractDigits<
  A,
  B,
  Borrow extends string = "",
  Done extends string = "",
> = A extends `${infer LowA}${infer HighA}`
  ? B extends `${infer LowB}${infer HighB}`
    ? SubtractColumn<LowA, LowB, Borrow> extends `${infer Digit}${infer NextBorrow}`
      ? SubtractDigits<HighA, HighB, NextBorrow, `${Done}${Digit}`>
      : never
    : Borrow extends ""
      ? `${Done}${A}`
      : SubtractDigits<A, Borrow, "", Done>
  : B | Borrow extends ""
    ? DropHighZeros<Done>
    : "";

/** `A` times one digit, by repeated addition. */
type Repeat<A, Times, Total> = Times extends [0, ...infer Fewer]
  ? Repeat<A, Fewer, AddDigits<Total, A>>
  : Total;

export type MultiplyDigits<A extends string, B> = A extends "" ? "" : AddPartialProducts<A, B, "">;

type AddPartialProducts<A extends string, B, Total> = B extends `${infer Low}${infer High}`
  ? AddPartialProducts<`0${A}`, High, Repeat<A, Tally<Low>, Total>>
  : Total;

/** `A` modulo a divisor of 16. The four lowest places decide it, since 16 divides 10,000. */
export type RemainderDigits<
  A,
  Divisor extends string,
> = A extends `${infer Ones}${infer Tens}${infer Hundreds}${infer Thousands}${string}`
  ? Reduce<DropHighZeros<`${Ones}${Tens}${Hundreds}${Thousands}`>, Divisor, "000">
  : Reduce<A, Divisor, "00">;

/** Long division: takes away the shifted divisor while it fits, then shifts by one place less. */
type Reduce<A, Divisor extends string, Shift extends string> =
  SubtractDigits<`${Shift}${Divisor}`, A> extends ""
    ? Reduce<SubtractDigits<A, `${Shift}${Divisor}`>, Divisor, Shift>
    : Shift extends `0${infer Shorter}`
      ? Reduce<A, Divisor, Shorter>
      : A;

export type LeastDigits<Union> = Extreme<Union, "0123456789">;
export type GreatestDigits<Union> = Extreme<Union, "9876543210">;

/** Compares whole columns, highest place first, so the order of the union plays no part. */
type Extreme<Union, Preference extends string> = [Union] extends [never]
  ? ""
  : Narrow<Align<Union, "">, Preference, Preference, "">;

/** Every member highest place first, padded with zeros to 15 places. */
type Align<Digits, Done extends string> = `0${Done}` extends TooManyDigits
  ? Done
  : Digits extends `${infer Low}${infer High}`
    ? Align<High, `${Low}${Done}`>
    : Align<"", `0${Done}`>;

/** Keeps the members that start with the most preferred digit, then moves one place down. */
type Narrow<Texts, Preference, Untried, Done extends string> = [Texts] extends [""]
  ? DropHighZeros<Done>
  : Untried extends `${infer Digit}${infer Others}`
    ? [After<Texts, Digit>] extends [never]
      ? Narrow<Texts, Preference, Others, Done>
      : Narrow<After<Texts, Digit>, Preference, Preference, `${Digit}${Done}`>
    : never;

type After<Text, Start extends string> = Text extends `${Start}${infer Rest}` ? Rest : never;
