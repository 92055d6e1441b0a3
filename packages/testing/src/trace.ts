import type { CodecNode } from "@bytefit/core/protocol";
import type { Arbitrary, Value } from "fast-check";

/**
 * The choices behind a value, in a tree that follows the definition. Zero, which also stands for a
 * missing choice, is always the simplest option. Values shrink by replaying a smaller trace, so
 * they stay valid however their fields depend on each other.
 */
export interface Trace {
  readonly node?: CodecNode;
  /** A sequence's first choice is its length. */
  readonly choices: bigint[];
  readonly children: Trace[];
  /** What an override gave. */
  picked?: { readonly from: Arbitrary<unknown>; readonly value: Value<unknown> };
}

export const SIMPLEST: Trace = { choices: [], children: [] };

function isSimplest({ choices, children }: Trace): boolean {
  return !choices.some(Boolean) && children.every(isSimplest);
}

/** Overrides keep their values, which shrink in their own way. */
function zeroed(trace: Trace): Trace {
  return { ...trace, choices: [], children: trace.children.map(zeroed) };
}

function spliced<Item>(
  items: readonly Item[],
  at: number,
  count: number,
  ...added: Item[]
): Item[] {
  return [...items.slice(0, at), ...added, ...items.slice(at + count)];
}

/** The nearest traces of `node` inside `trace`: the subtrees of a recursive value. */
function* recurrences(trace: Trace, node: CodecNode | undefined): Generator<Trace> {
  for (const child of trace.children) {
    if (child.node === node) yield child;
    else yield* recurrences(child, node);
  }
}

/** A sequence without its first half, its first quarter and so on, then without each one item. */
function* shorter(trace: Trace): Generator<Trace> {
  const [length = 0n, ...units] = trace.choices;
  const without = (at: number, count: number): Trace => ({
    ...trace,
    choices: [length - BigInt(count), ...spliced(units, at, count)],
    children: spliced(trace.children, at, count),
  });
  for (let count = Number(length) >> 1; count > 1; count >>= 1) yield without(0, count);
  for (let at = 0; at < length; at++) yield without(at, 1);
}

/** Smaller numbers, by bisection. One of thousands of bits is first cut short, and never made exact. */
function* below(choice: bigint): Generator<bigint> {
  if (!choice) return;
  yield 0n;
  for (let bits = BigInt(choice.toString(2).length) / 2n; bits > 16n; bits /= 2n)
    yield choice >> bits;
  const finest = choice >> 256n ? choice >> 4n : 0n;
  for (let step = choice / 2n; step > finest; step /= 2n) yield choice - step;
}

const SEQUENCES = ["array", "typedArray", "bytes", "string", "cString"];

/** Traces that are simpler than `trace`, the boldest first. */
export function* simpler(trace: Trace): Generator<Trace> {
  const { node, choices, children, picked } = trace;
  if (picked) {
    const { from, value } = picked;
    for (const smaller of from.shrink(value.value_, value.context)) {
      yield { ...trace, picked: { from, value: smaller } };
    }
    return;
  }
  if (!isSimplest(trace)) {
    yield zeroed(trace);
    yield* recurrences(trace, node);
    if (choices[0] && (choices.slice(1).some(Boolean) || !children.every(isSimplest))) {
      yield { ...trace, choices: choices.slice(0, 1), children: children.map(zeroed) };
    }
  }
  for (const [at, choice] of choices.entries()) {
    for (const less of below(choice)) yield { ...trace, choices: spliced(choices, at, 1, less) };
    if (at === 0 && SEQUENCES.includes(node?.shape.kind ?? "")) yield* shorter(trace);
  }
  for (const [at, child] of children.entries()) {
    for (const smaller of simpler(child)) {
      yield { ...trace, children: spliced(children, at, 1, smaller) };
    }
  }
}
