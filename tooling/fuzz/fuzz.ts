import { mutate } from "./mutate.ts";
import { check, Violation } from "./oracles.ts";
import type { Random } from "./random.ts";
import type { Target } from "./target.ts";

/** An input on which a target broke a promise. */
export interface Find {
  readonly target: Target;
  readonly bytes: Uint8Array;
  readonly verifyChecksums: boolean;
  readonly violation: Violation;
}

export interface Result {
  readonly accepted: number;
  /** The shortest input for each promise that was broken. */
  readonly finds: readonly Find[];
}

/** Accepted inputs are mutated further, which reaches what one round of edits can't. */
const MAX_GROWN_SEEDS = 32;

/** Tries `inputs` mutations of a target's seeds. */
export function fuzz(target: Target, inputs: number, random: Random): Result {
  const grown: Uint8Array[] = [];
  const finds = new Map<string, Find>();
  let accepted = 0;
  for (let done = 0; done < inputs; done++) {
    const bytes = mutate(grown.length && random.oneIn(3) ? grown : target.seeds, random);
    const verifyChecksums = random.oneIn(2);
    try {
      if (!check(target, bytes, verifyChecksums)) continue;
      accepted++;
      if (!random.oneIn(4)) continue;
      if (grown.push(bytes) > MAX_GROWN_SEEDS) grown.shift();
    } catch (violation) {
      if (!(violation instanceof Violation)) throw violation;
      const shortest = finds.get(violation.promise)?.bytes.length ?? Infinity;
      if (bytes.length >= shortest) continue;
      finds.set(violation.promise, { target, bytes, verifyChecksums, violation });
    }
  }
  return { accepted, finds: [...finds.values()] };
}

/** All that it takes to turn a find into a test. */
export function describeFind({ target, bytes, verifyChecksums, violation }: Find): string {
  return [
    `target:  ${target.name}`,
    `options: ${JSON.stringify({ order: target.order, verifyChecksums })}`,
    `input:   ${Buffer.from(bytes).toString("hex")}`,
    `broken:  ${violation.message}`,
  ].join("\n");
}
