import {
  array,
  bigUleb128,
  bool,
  bytes,
  type Codec,
  cString,
  type ErrorCode,
  lazy,
  optional,
  ref,
  rest,
  sized,
  string,
  struct,
  typedArray,
  u8,
  u32,
  uleb128,
  vlq,
} from "@bytefit/core";

/** An attempt to use up memory, stack or time. */
export interface Exhaustion {
  readonly name: string;
  readonly code: ErrorCode;
  /** Builds the input, and gives the call that must be refused. */
  prepare(): () => unknown;
}

const MILLION = 1_000_000;
const big = { order: "big" } as const;
const nothing = struct({});

const filled = (length: number, byte: number) => (): Uint8Array =>
  new Uint8Array(length).fill(byte);
const fourBillion = filled(64, 0xff);

/** 64 KiB of counts, each of which would fit in the bytes that follow it. */
function believableCounts(): Uint8Array {
  return array(u32, rest).encode(
    Array.from({ length: 2 ** 14 }, () => 15_000),
    big,
  );
}

function decoding(name: string, code: ErrorCode, codec: Codec, make: () => Uint8Array): Exhaustion {
  return { name, code, prepare: () => codec.decode.bind(codec, make(), big) };
}

function encoding(name: string, code: ErrorCode, codec: Codec, make: () => unknown): Exhaustion {
  return { name, code, prepare: () => codec.encode.bind(codec, make(), big) };
}

const List: Codec = struct({
  next: optional(
    bool,
    lazy(() => List),
  ),
});
const Tree: Codec = array(
  lazy(() => Tree),
  u8,
);
const Grid = struct({
  width: u32,
  height: u32,
  rows: array(array(u8, ref("width")), ref("height")),
});

function deepList(): unknown {
  let list = {};
  for (let level = 0; level < MILLION; level++) list = { next: list };
  return list;
}

function cyclicTree(): unknown {
  const tree: unknown[] = [];
  tree.push(tree, tree);
  return tree;
}

/** A length of 2²⁹, and that many bytes. Untouched zeros take no real memory. */
function longText(): Uint8Array {
  const input = new Uint8Array(4 + 2 ** 29);
  u32.encodeInto(2 ** 29, input, 0, big);
  return input;
}

export const exhaustions: readonly Exhaustion[] = [
  decoding("four billion items", "truncated", array(u32, u32), fourBillion),
  decoding("four billion strings", "truncated", array(cString(), u32), fourBillion),
  decoding(
    "four billion items of unknown size",
    "truncated",
    array(
      lazy(() => u8),
      u32,
    ),
    fourBillion,
  ),
  decoding("four billion bytes", "truncated", bytes(u32), fourBillion),
  decoding("four billion characters", "truncated", string(u32), fourBillion),
  decoding("four billion numbers in a typed array", "truncated", typedArray(u32, u32), fourBillion),
  decoding("a region of four billion bytes", "truncated", sized(u32, bytes(rest)), fourBillion),
  decoding(
    "nested counts that multiply",
    "truncated",
    array(array(array(array(u8, u32), u32), u32), u32),
    believableCounts,
  ),
  decoding("a width times a height", "truncated", Grid, believableCounts),
  decoding("four billion rows of no width", "truncated", Grid, () => fourBillion().fill(0, 0, 4)),
  decoding("four billion items of no size", "limit", array(nothing, u32), filled(4, 0xff)),
  decoding(
    "nested counts of items of no size",
    "limit",
    array(array(nothing, u8), rest),
    filled(MILLION, 0xff),
  ),
  decoding("a million levels of input", "limit", List, filled(MILLION, 1)),
  {
    name: "a million levels of input, with no maxDepth",
    code: "limit",
    prepare: () => List.decode.bind(List, filled(MILLION, 1)(), { maxDepth: Infinity }),
  },
  encoding("a million levels of value", "limit", List, deepList),
  encoding("a cyclic value", "limit", Tree, cyclicTree),
  decoding("an endless uleb128", "limit", uleb128, filled(MILLION, 0x80)),
  decoding("an endless bigUleb128", "limit", bigUleb128, filled(MILLION, 0xff)),
  decoding("an endless vlq", "limit", vlq, filled(MILLION, 0x80)),
  decoding("a string past the engine's limit", "limit", string(u32), longText),
  decoding(
    "a Latin-1 string past the engine's limit",
    "limit",
    string(u32, { encoding: "latin1" }),
    longText,
  ),
];
