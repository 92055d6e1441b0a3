import { nodeOf } from "./codec.ts";
import { CodecError } from "./codec-error.ts";
import { countOf, publish } from "./engine/fault.ts";
import { Input } from "./engine/input.ts";
import { type ByteSource, copyOf, toBytes } from "./engine/memory.ts";
import { type ByteOrder, checkCount, checkOrder, type DecodeOptions } from "./engine/options.ts";
import { readValue } from "./engine/run.ts";
import { MAX_EMPTY_ITEMS } from "./kinds/array.ts";
import type { AnyCodec, Bytes, Infer } from "./types/codec.ts";
import type { Standalone } from "./types/standalone.ts";

/**
 * Reads values one after another. Reads use up the budget and peeks don't; a failed read moves
 * nothing. Since `order` can be set at any time, a missing one is found only at run time.
 *
 * @example
 * const reader = new Reader(file);
 * reader.order = reader.read(string(2)) === "II" ? "little" : "big";
 * const directory = reader.seek(4).read(u32);
 */
export class Reader {
  readonly #bytes: Uint8Array;
  readonly #maxDepth: number;
  readonly #verifyChecksums: boolean;
  #order: ByteOrder | undefined;
  #budget: number;
  #position = 0;

  constructor(bytes: ByteSource, options?: DecodeOptions) {
    const input = new Input(toBytes(bytes), 0, options);
    this.#bytes = input.bytes;
    this.#maxDepth = input.depth;
    this.#verifyChecksums = input.verifyChecksums;
    this.#order = input.order;
    this.#budget = input.budgetEnd;
  }

  /** The order of numbers that have none of their own. */
  get order(): ByteOrder | undefined {
    return this.#order;
  }

  set order(order: ByteOrder | undefined) {
    this.#order = checkOrder(order);
  }

  get position(): number {
    return this.#position;
  }

  /** The bytes between `position` and the end. */
  get remaining(): number {
    return Math.max(this.#bytes.length - this.#position, 0);
  }

  get hasMore(): boolean {
    return this.remaining > 0;
  }

  /** Reads one value and moves past it. */
  read<C extends AnyCodec>(codec: Standalone<C, ByteOrder>): Infer<C> {
    const input = this.#input();
    const value = readValue(nodeOf(codec), input);
    this.#advance(input.pos);
    return value;
  }

  /** Reads one value and stays where it is. */
  peek<C extends AnyCodec>(codec: Standalone<C, ByteOrder>): Infer<C> {
    return readValue(nodeOf(codec), this.#input());
  }

  /** Reads `count` values, each as it is asked for. */
  readMany<C extends AnyCodec>(
    codec: Standalone<C, ByteOrder>,
    count: number,
  ): Generator<Infer<C>, void> {
    nodeOf(codec);
    return this.#many<C>(codec, checkCount("count", count));
  }

  /** A copy of the next `count` bytes. */
  readBytes<Count extends number>(count: Count): Bytes<Count> {
    return copyOf(this.#bytes, this.#take(count), count) as Bytes<Count>;
  }

  /** Moves past `count` bytes, which use up the budget as if read. */
  skip(count: number): this {
    this.#take(count);
    return this;
  }

  /** Moves anywhere in the input. The budget stays as it is, so it bounds a walk over pointers. */
  seek(position: number): this {
    if (checkCount("position", position) > this.#bytes.length) {
      const reason = `the input has only ${countOf(this.#bytes.length)}`;
      throw new CodecError("out-of-range", reason, { offset: position });
    }
    this.#position = position;
    return this;
  }

  /** Throws `trailing-bytes` unless all of the input has been read. */
  expectEnd(): void {
    if (!this.hasMore) return;
    throw new CodecError("trailing-bytes", `${countOf(this.remaining)} left over`, {
      offset: this.#position,
    });
  }

  /** How many values could still fit in the input and the budget: a bound to check a count against. */
  maxCount(codec: AnyCodec): number {
    const { minSize } = nodeOf(codec);
    const room = Math.min(this.remaining, this.#budget);
    return minSize ? Math.floor(room / minSize) : room + MAX_EMPTY_ITEMS;
  }

  *#many<C extends AnyCodec>(
    codec: Standalone<C, ByteOrder>,
    count: number,
  ): Generator<Infer<C>, void> {
    let emptyItems = 0;
    for (let index = 0; index < count; index++) {
      const offset = this.#position;
      const value = this.read<C>(codec);
      if (this.#position === offset && ++emptyItems > MAX_EMPTY_ITEMS) {
        throw new CodecError("limit", `more than ${MAX_EMPTY_ITEMS} items take no bytes`, {
          offset,
        });
      }
      yield value;
    }
  }

  #input(): Input {
    return new Input(this.#bytes, this.#position, {
      order: this.#order,
      budget: this.#budget,
      maxDepth: this.#maxDepth,
      verifyChecksums: this.#verifyChecksums,
    });
  }

  #advance(position: number): void {
    this.#budget -= position - this.#position;
    this.#position = position;
  }

  #take(count: number): number {
    checkCount("count", count);
    const input = this.#input();
    try {
      const start = input.take(count);
      this.#advance(input.pos);
      return start;
    } catch (thrown) {
      throw publish(thrown, this.#position);
    }
  }
}
