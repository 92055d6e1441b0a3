import type { Charset } from "@bytefit/core/protocol";
import type { Random } from "fast-check";
import type { Source } from "./source.ts";

/** Simplest first. They take in the ends of each UTF-8 width, and what code pages are made of. */
const RANGES = [
  [0x61, 0x7a],
  [0x20, 0x60],
  [0x7b, 0x17f],
  [0x00, 0x1f],
  [0x391, 0x3c9],
  [0x410, 0x44f],
  [0x5d0, 0x5ea],
  [0x627, 0x63a],
  [0x7ff, 0x800],
  [0xe01, 0xe10],
  [0x2013, 0x2030],
  [0x20ac, 0x20ac],
  [0x2550, 0x256c],
  [0x3041, 0x3060],
  [0x4e00, 0x4e20],
  [0xac00, 0xac10],
  [0xd7ff, 0xd7ff],
  [0xff71, 0xff80],
  [0x1f600, 0x1f620],
] as const;

/** What text handling tends to get wrong. */
const AWKWARD = "\0 \n\x7f\x80\xff\u0301\u20ac\ufeff\ufffd\uffff\u{10000}\u{10ffff}";

type Range = readonly [first: number, last: number];

interface Alphabet {
  readonly letters: readonly string[];
  /** Where the awkward letters start. They come last. */
  readonly awkward: number;
}

const alphabets = /* @__PURE__ */ new WeakMap<Charset, Alphabet>();

function sizeIn(charset: Charset, text: string): number {
  try {
    return charset.measure(text);
  } catch {
    return Infinity;
  }
}

function alphabetOf(charset: Charset): Alphabet {
  const known = alphabets.get(charset);
  if (known) return known;
  // An alphabet such as hexadecimal digits has nothing shorter than a pair.
  const writable = (letter: string): string | string[] =>
    [letter, letter + letter].find((text) => sizeIn(charset, text) < Infinity) ?? [];
  const usual = RANGES.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, at) => String.fromCodePoint(first + at)),
  ).flatMap(writable);
  const alphabet = {
    letters: [...usual, ...[...AWKWARD].flatMap(writable)],
    awkward: usual.length,
  };
  alphabets.set(charset, alphabet);
  return alphabet;
}

/** Text that takes `size` bytes, or as near below that as the encoding can come. */
export function text(charset: Charset, size: number, allowsNul: boolean, source: Source): string {
  const { letters, awkward } = alphabetOf(charset);
  const last = letters.length - 1;
  const ranges: Range[] = [
    [0, 94],
    [awkward, last],
    [0, last],
  ];
  const digits: Range = [letters.indexOf("0"), letters.indexOf("9")];
  let isNumeral: boolean | undefined;
  const roll = (random: Random): number => {
    // Some texts are all digits, which is what a transform that parses them will take.
    isNumeral ??= random.nextInt(0, 7) === 0 && digits[0] >= 0;
    const [from, to] = isNumeral ? digits : (ranges[random.nextInt(0, 2)] as Range);
    return random.nextInt(from, Math.max(from, to));
  };
  let result = "";
  for (let used = 0; used < size && letters.length; ) {
    const index = source.index(letters.length, roll);
    const fitting = [letters[index], letters[0]].find(
      (letter) => (allowsNul || letter !== "\0") && sizeIn(charset, result + letter) <= size,
    );
    if (!fitting) break;
    result += fitting;
    used = sizeIn(charset, result);
  }
  return result;
}
