import fc from "fast-check";

const LARGEST = 2 ** 30 - 1;

/**
 * Decisions read off a list of numbers. Zero, which is also what follows the list's end, always
 * means the simplest option, so whatever is built from them shrinks as the list does.
 */
export class Choices {
  readonly #numbers: readonly number[];
  #next = 0;

  constructor(numbers: readonly number[]) {
    this.#numbers = numbers;
  }

  /** An integer from `min` to `max`, both included. */
  between(min: number, max: number): number {
    return min + ((this.#numbers[this.#next++] ?? 0) % (max - min + 1));
  }

  /** True one time in `times`. */
  oneIn(times: number): boolean {
    return this.between(1, times) === times;
  }

  among<const Option>(options: readonly Option[]): Option {
    return options[this.between(0, options.length - 1)] as Option;
  }

  /** An integer from `min` to `max`, of any magnitude, and often at either end. */
  bigBetween(min: bigint, max: bigint): bigint {
    if (this.oneIn(4)) return this.among([min, max]);
    const span = max - min + 1n;
    const bits = this.between(1, span.toString(2).length);
    let drawn = 0n;
    for (let have = 0; have < bits; have += 30) {
      drawn = (drawn << 30n) | BigInt(this.between(0, LARGEST));
    }
    const offset = BigInt.asUintN(bits, drawn);
    if (min >= 0n) return min + (offset % span);
    return this.oneIn(2) ? -1n - (offset % -min) : offset % (max + 1n);
  }
}

/** How far shrinking has come: the size of the runs in hand, and where the last one started. */
type Progress = readonly [size: number, start: number];

/** Lists with one run dropped or made zeros, long runs first. */
function* simpler(numbers: number[], [first, last]: Progress): Generator<fc.Value<number[]>> {
  for (let size = first, start = last; size >= 1; size >>= 1, start = numbers.length) {
    for (let at = Math.min(start, numbers.length - size); at >= 0; at -= size) {
      const [before, after] = [numbers.slice(0, at), numbers.slice(at + size)];
      yield new fc.Value([...before, ...after], [size, at]);
      if (!numbers.slice(at, at + size).some(Boolean)) continue;
      yield new fc.Value([...before, ...repeat(size, () => 0), ...after], [size, at]);
    }
  }
}

/** `fc.array` would spend minutes on making each of a thousand numbers smaller. */
class Decisions extends fc.Arbitrary<number[]> {
  constructor(readonly length: number) {
    super();
  }

  generate(random: fc.Random): fc.Value<number[]> {
    const numbers: number[] = [];
    while (numbers.length < this.length) numbers.push(random.nextInt(0, LARGEST));
    return new fc.Value(numbers, undefined);
  }

  canShrinkWithoutContext(value: unknown): value is number[] {
    return Array.isArray(value) && value.every(Number.isSafeInteger);
  }

  shrink(numbers: number[], progress: unknown): fc.Stream<fc.Value<number[]>> {
    const from = (progress as Progress | undefined) ?? [numbers.length, 0];
    return fc.stream(simpler(numbers, from));
  }
}

/** Lists of `length` numbers, to make {@link Choices} of. They shrink to shorter ones. */
export function decisions(length: number): fc.Arbitrary<number[]> {
  return new Decisions(length);
}

export function repeat<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
