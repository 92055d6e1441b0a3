import type { Choices } from "../choices.ts";
import type { Draft, Drawing, Site } from "../draft.ts";
import { call, type ExportName, named, type Term } from "../term.ts";

export interface Range {
  readonly min: bigint;
  readonly max: bigint;
  /** Whether its values decode to bigints. */
  readonly big: boolean;
}

export interface IntegerDraft extends Draft, Range {}

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export function rangeOf(bits: number, signed: boolean): Range {
  const min = signed ? -(1n << BigInt(bits - 1)) : 0n;
  return { min, max: min + (1n << BigInt(bits)) - 1n, big: bits > 48 };
}

/** `value` in the type that the range decodes to. */
export function typed({ big }: Range, value: number | bigint): number | bigint {
  return big ? BigInt(value) : Number(value);
}

export function drawInteger(range: Range, { choose, decoded }: Drawing): number | bigint {
  const value = choose.bigBetween(range.min, range.max);
  const loose = range.big && choose.oneIn(4) && !decoded && value >= -SAFE && value <= SAFE;
  return loose ? Number(value) : typed(range, value);
}

function integerDraft(term: Term, longest: number, range: Range): IntegerDraft {
  return { term, longest, ...range, draw: (drawing) => drawInteger(range, drawing) };
}

/** The integer of a name such as `u16` or `i32le`. */
export function integerNamed(name: ExportName): IntegerDraft {
  const bits = Number.parseInt(name.slice(1), 10);
  return integerDraft(named(name), bits / 8, rangeOf(bits, name.startsWith("i")));
}

const safeUnsigned: Range = { min: 0n, max: SAFE, big: false };
const safeSigned: Range = { min: -SAFE, max: SAFE, big: false };

const UNSIGNED: readonly IntegerDraft[] = [
  ...(["u8", "u8", "u16", "u16le", "u24", "u32", "u32be", "u48", "u64"] as const).map(integerNamed),
  integerDraft(call("uint", 40), 5, rangeOf(40, false)),
  integerDraft(named("usize"), 8, safeUnsigned),
  integerDraft(named("uleb128"), 8, safeUnsigned),
  integerDraft(named("vlq"), 8, safeUnsigned),
  integerDraft(named("vint64"), 9, safeUnsigned),
  integerDraft(named("bigUleb128"), 19, rangeOf(130, false)),
];

const INTEGERS: readonly IntegerDraft[] = [
  ...UNSIGNED,
  ...(["i8", "i16", "i24", "i32", "i32le", "i48", "i64", "i64be"] as const).map(integerNamed),
  ...(["u128", "i128", "u256"] as const).map(integerNamed),
  integerDraft(call("int", 40), 5, rangeOf(40, true)),
  integerDraft(call("int", 56), 7, rangeOf(56, true)),
  integerDraft(call("uint", 72), 9, rangeOf(72, false)),
  integerDraft(named("isize"), 8, safeSigned),
  integerDraft(named("sleb128"), 8, safeSigned),
  integerDraft(named("bigSleb128"), 19, rangeOf(130, true)),
];

/** An unsigned integer that can hold `largest`. */
export function unsigned(choose: Choices, largest: number): IntegerDraft {
  return choose.among(UNSIGNED.filter(({ max }) => max >= largest));
}

export function integer({ choose }: Site): IntegerDraft {
  return choose.among(INTEGERS);
}

/** IEEE 754's formats: the bits of precision, and the exponents of the last bit. */
const FLOATS = {
  f16: { size: 2, precision: 11, least: -24, greatest: 5 },
  f32: { size: 4, precision: 24, least: -149, greatest: 104 },
  f64: { size: 8, precision: 53, least: -1074, greatest: 971 },
};

export function floatNamed(name: keyof typeof FLOATS): Draft {
  const { size, precision, least, greatest } = FLOATS[name];
  return {
    term: named(name),
    longest: size,
    draw({ choose }) {
      if (choose.oneIn(5)) return choose.among([-0, Infinity, -Infinity, Number.NaN]);
      const significand = Number(choose.bigBetween(0n, (1n << BigInt(precision)) - 1n));
      return choose.among([1, -1]) * significand * 2 ** choose.between(least, greatest);
    },
  };
}

export function float({ choose }: Site): Draft {
  return floatNamed(choose.among(["f32", "f64", "f16"]));
}

export function boolean(site: Site): Draft {
  const term = named(site.choose.among(["bool", "looseBool"]));
  return { term, longest: 1, draw: ({ choose }) => choose.oneIn(2) };
}
