import type { CodecNode } from "@bytefit/core/protocol";
import { type Arbitrary, type Random, sample } from "fast-check";
import { SIMPLEST, type Trace } from "./trace.ts";

/** Thrown when the choices so far lead to no valid value. It is frequent, so it has no stack. */
export class Rejection {
  /** The innermost part that was being drawn. */
  path: readonly string[] | undefined;
  constructor(readonly reason: string) {}
}

/** After this many choices, sequences stay short, which keeps nested ones within reason. */
const PLENTY = 1500;
const MAX_REJECTIONS = 20_000;

/** Makes choices, at random or as a trace says, and records them. */
export class Source {
  readonly #random: Random | undefined;
  readonly #undo: (() => void)[] = [];
  #script: Trace;
  #trace: Trace = { choices: [], children: [] };
  #made = 0;
  #rejections = 0;
  /** How many of the attempts in hand have failed. Lengths get shorter with each. */
  #setbacks = 0;

  constructor(from: { readonly random: Random } | { readonly trace: Trace }) {
    this.#random = "random" in from ? from.random : undefined;
    this.#script = { choices: [], children: "trace" in from ? [from.trace] : [] };
  }

  /** The trace of the value that was drawn. */
  get trace(): Trace {
    return this.#trace.children[0] ?? SIMPLEST;
  }

  #choose(max: bigint, roll: (random: Random) => bigint): bigint {
    const { choices } = this.#trace;
    const wanted = this.#random ? roll(this.#random) : (this.#script.choices[choices.length] ?? 0n);
    const choice = wanted > max ? max : wanted;
    choices.push(choice);
    this.#made++;
    return choice;
  }

  /** An index below `count`, evenly unless `roll` says how. */
  index(count: number, roll = (random: Random): number => random.nextInt(0, count - 1)): number {
    return Number(this.#choose(BigInt(count - 1), (random) => BigInt(roll(random))));
  }

  among<Option>(options: readonly Option[]): Option {
    return options[this.index(options.length)] as Option;
  }

  /** From 0 to `max`: often at an end or beside a power of two, else of any magnitude. */
  magnitude(max: bigint): bigint {
    return this.#choose(max, (random) => {
      const power = 1n << BigInt(random.nextInt(0, max.toString(2).length));
      const edge = [0n, 1n, max, max, max && max - 1n, power - 1n, power][random.nextInt(0, 13)];
      return edge ?? random.nextBigInt(0n, random.nextBoolean() || power > max ? max : power);
    });
  }

  /** A length from 0 to `max`: mostly short, and often at an end. */
  length(max: number): number {
    return this.index(max + 1, (random) => {
      if (this.#made > PLENTY) return random.nextInt(0, 7) ? 0 : 1;
      const most = this.#setbacks && random.nextInt(0, this.#setbacks) ? random.nextInt(0, 4) : max;
      const edge = [0, 1, most, most, random.nextInt(0, most)][random.nextInt(0, 9)];
      return edge ?? random.nextInt(0, Math.min(most, 8));
    });
  }

  /** A value of an override. */
  pick(from: Arbitrary<unknown>): unknown {
    const { picked } = this.#script;
    if (this.#random) {
      const bias = this.#random.nextBoolean() ? 2 : undefined;
      this.#trace.picked = { from, value: from.generate(this.#random, bias) };
    } else if (picked?.from === from) this.#trace.picked = picked;
    else {
      // Shrinking has led to a part that the first value did not have.
      return sample(from, { seed: 0, numRuns: 1 })[0];
    }
    return this.#trace.picked.value.value;
  }

  /** Registers how to take back a change, should the attempt that made it be rejected. */
  onRejection(undo: () => void): void {
    this.#undo.push(undo);
  }

  /** Draws one part, up to `tries` times. A replay has one try, since it would only repeat itself. */
  attempt<Result>(node: CodecNode, tries: number, draw: () => Result): Result {
    const [parent, script, setbacks] = [this.#trace, this.#script, this.#setbacks];
    const [changes, made] = [this.#undo.length, this.#made];
    this.#script = script.children[parent.children.length] ?? SIMPLEST;
    try {
      for (let left = this.#random ? tries : 1; ; this.#setbacks++) {
        parent.children.push((this.#trace = { node, choices: [], children: [] }));
        try {
          return draw();
        } catch (thrown) {
          if (!(thrown instanceof Rejection)) throw thrown;
          parent.children.pop();
          this.#made = made;
          for (const undo of this.#undo.splice(changes).reverse()) undo();
          if (--left < 1 || ++this.#rejections > MAX_REJECTIONS) throw thrown;
        }
      }
    } finally {
      [this.#trace, this.#script, this.#setbacks] = [parent, script, setbacks];
    }
  }
}
