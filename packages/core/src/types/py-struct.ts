/** Python's `struct` format strings, parsed by the compiler. */
import type { Add, IsLess, Multiply } from "./arithmetic.ts";
import type { Bytes, CodecOf } from "./codec.ts";
import type { Fixed, NotStruct, Unstated } from "./facts.ts";
import type { Unless } from "./gate.ts";

/** The tuple that a format string of Python's `struct` module describes. */
export type PyStruct<Format extends string> = CodecOf<PyStructFacts<Format>>;

export interface PyStructFacts<Format extends string>
  extends Fixed<TotalSize<Parse<Format>, 0>>,
    NotStruct<"tuple"> {
  readonly value: Items<Parse<Format>, "value", []>;
  readonly input: Readonly<Items<Parse<Format>, "input", []>>;
  readonly align: 1;
  readonly traits: TraitsIn<Parse<Format>>;
  readonly needs: never;
  readonly parts: undefined;
}

/** `Format`, or a sentence that says what is wrong with it. */
export type CheckedFormat<Format extends string> = Unless<
  Extract<Parse<Format>, string>,
  string,
  Format,
  Extract<Parse<Format>, string>
>;

interface Item<Size extends number, Value, Input = Value, Traits = never> {
  size: Size;
  value: Value;
  input: Input;
  traits: Traits;
}

interface Codes<Count extends number = number> {
  x: Item<1, never>;
  c: Item<1, Bytes<1>, Uint8Array>;
  s: Item<1, Bytes<Count>, Uint8Array>;
  "?": Item<1, boolean, boolean, "bool">;
  b: Item<1, number, number, "signed">;
  B: Item<1, number>;
  h: Item<2, number, number, "signed">;
  H: Item<2, number>;
  i: Item<4, number, number, "signed">;
  I: Item<4, number>;
  l: Item<4, number, number, "signed">;
  L: Item<4, number>;
  q: Item<8, bigint, bigint | number, "signed" | "bigint">;
  Q: Item<8, bigint, bigint | number, "bigint">;
  e: Item<2, number, number, "float">;
  f: Item<4, number, number, "float">;
  d: Item<8, number, number, "float">;
}

/** A code with its count. */
type Run = [code: keyof Codes, count: number];

type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";
type Space = " " | "\t" | "\n" | "\r" | "\v" | "\f";

/** The most runs that are parsed, and the most items that are spelled out in a tuple. */
type Limit = 256;

/** A list of runs, or a sentence. Where the format is not known, neither is the list's length. */
type Parse<Format extends string> = Format extends unknown
  ? Record<never, never> extends Record<Format, true>
    ? Run[]
    : Format extends `${"<" | ">" | "!" | "="}${infer Body}`
      ? ParseRuns<Body, []>
      : "A format must start with <, >, ! or =: for native alignment (@ or no prefix) use cStruct"
  : never;

type ParseRuns<Text, Runs extends Run[]> = Runs["length"] extends Limit
  ? Run[]
  : SplitCount<TrimStart<Text>, ""> extends [infer Digits extends string, infer After]
    ? After extends `${infer Code}${infer Rest}`
      ? Code extends keyof Codes
        ? ParseRuns<Rest, [...Runs, [Code, Digits extends "" ? 1 : CountOf<Digits>]]>
        : Code extends Space
          ? Dangling<Digits>
          : `The format has no code ${Code}: use one of x c b B ? h H i I l L q Q e f d s`
      : Digits extends ""
        ? Runs
        : Dangling<Digits>
    : never;

type Dangling<Digits extends string> =
  `The count ${Digits} has no code: put one straight after it, as in ${Digits}s`;

type TrimStart<Text> = Text extends `${Space}${infer Rest}` ? TrimStart<Rest> : Text;

type SplitCount<Text, Digits extends string> = Text extends `${infer First}${infer Rest}`
  ? First extends Digit
    ? SplitCount<Rest, `${Digits}${First}`>
    : [Digits, Text]
  : [Digits, Text];

type CountOf<Digits> = Digits extends `0${infer Rest}`
  ? CountOf<Rest>
  : Digits extends `${infer Count extends number}`
    ? Count
    : 0;

type TotalSize<Runs, Total extends number> = Runs extends [infer First extends Run, ...infer Rest]
  ? TotalSize<Rest, Add<Total, Multiply<Codes[First[0]]["size"], First[1]>>>
  : Runs extends []
    ? Total
    : number;

type TraitsIn<Runs> = Runs extends Run[]
  ? number extends Runs["length"]
    ? Unstated
    : Codes[Exclude<Runs[number], [unknown, 0]>[0]]["traits"]
  : Unstated;

type Side = "value" | "input";

type ItemOf<Each extends Run, Of extends Side> = Codes<Each[1]>[Each[0]][Of];

type ItemCount<Each extends Run> = Each[0] extends "x" ? 0 : Each[0] extends "s" ? 1 : Each[1];

/** Past the limit, the items that are left become the tuple's rest element. */
type Items<Runs, Of extends Side, Done extends unknown[]> = Runs extends [
  infer First extends Run,
  ...infer Rest extends Run[],
]
  ? IsLess<Limit, Add<Done["length"], ItemCount<First>>> extends false
    ? Items<Rest, Of, [...Done, ...Repeat<ItemOf<First, Of>, ItemCount<First>, []>]>
    : [...Done, ...ItemOf<First | Rest[number], Of>[]]
  : Runs extends []
    ? Done
    : ItemOf<Run, Of>[];

type Repeat<Each, Count, Done extends unknown[]> = Done["length"] extends Count
  ? Done
  : Repeat<Each, Count, [...Done, Each]>;
