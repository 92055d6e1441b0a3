import { Choices } from "@bytefit/random-definitions";

/** Choices without end, from a seed (xorshift32). */
export class Random extends Choices {
  #state: number;

  constructor(seed: number) {
    super([]);
    // Spreads neighbouring seeds apart, and avoids the state 0, which never changes.
    const mixed = Math.imul(seed ^ (seed >>> 16), 0x9e3779b1);
    this.#state = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) || 1;
  }

  override between(min: number, max: number): number {
    let state = this.#state;
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    this.#state = state;
    return min + ((state >>> 2) % (max - min + 1));
  }

  numbers(count: number): number[] {
    return Array.from({ length: count }, () => this.between(0, 2 ** 30 - 1));
  }
}
