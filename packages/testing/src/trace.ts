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
    yield SIMPLEST;
    if (node?.shape.kind === "lazy" || children.length) yield* recurrences(trace, node);
    if (choices[0] && (choices.slice(1).some(Boolean) || !children.every(isSimplest))) {
      yield { ...trace, choices: choices.slice(0, 1), children: [] };
    }
  }
  for (const [at, choice] of choices.entries()) {
    for (let step = choice; step > 0n; step /= 2n) {
      yield { ...trace, choices: spliced(choices, at, 1, choice - step) };
    }
    if (at === 0 && SEQUENCES.includes(node?.shape.kind ?? "")) yield* shorter(trace);
  }
  for (const [at, child] of children.entries()) {
    for (const smaller of simpler(child)) {
      yield { ...trace, children: spliced(children, at, 1, smaller) };
    }
  }
}
