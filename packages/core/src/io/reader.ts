import { nodeOf } from "../codec.ts";
import { CodecError } from "../codec-error.ts";
import { countOf } from "../engine/fault.ts";
import { type ByteSource, copyOf, toBytes } from "../engine/memory.ts";
import type { CodecNode } from "../engine/node.ts";
import { type ByteOrder, checkCount, checkOrder, type DecodeOptions } from "../engine/options.ts";
import { MAX_EMPTY_ITEMS } from "../kinds/array.ts";
import type { AnyCodec, Bytes, Infer } from "../types/codec.ts";
import type { Standalone } from "../types/standalone.ts";
import { type Cursor, InputCursor } from "./cursor.ts";

/** The cursor of a `custom` codec, which is inside a decoding and may be inside regions. */
export interface LentCursor extends Cursor {
  regionStarts(): number[];
  readAt(position: number, node: CodecNode): unknown;
}

/** How `readerOver` reaches the constructor, without a parameter that users would see. */
let lent: LentCursor | undefined;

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
  readonly #cursor: InputCursor | LentCursor;

  constructor(bytes: ByteSource, options?: DecodeOptions) {
    this.#cursor = lent ?? new InputCursor(toBytes(bytes), options);
    lent = undefined;
  }

  /** The order of numbers that have none of their own. */
  get order(): ByteOrder | undefined {
    return this.#cursor.order;
  }

  set order(order: ByteOrder | undefined) {
    this.#cursor.order = checkOrder(order);
  }

  get position(): number {
    return this.#cursor.position;
  }

  /** The bytes between `position` and the end. */
  get remaining(): number {
    return this.#cursor.remaining();
  }

  get hasMore(): boolean {
    return this.remaining > 0;
  }

  /** Inside `custom`: where each enclosing `sized` region starts, outermost first. */
  get regionStarts(): number[] {
    return "regionStarts" in this.#cursor ? this.#cursor.regionStarts() : [];
  }

  /** Reads one value and moves past it. */
  read<C extends AnyCodec>(codec: Standalone<C, ByteOrder>): Infer<C> {
    return this.#cursor.read(nodeOf(codec), true);
  }

  /** Reads one value and stays where it is. */
  peek<C extends AnyCodec>(codec: Standalone<C, ByteOrder>): Infer<C> {
    return this.#cursor.read(nodeOf(codec), false);
  }

  /**
   * Reads one value at `position` and stays where it is. This uses up the budget. Inside `custom`
   * it counts as a level of depth, and may reach outside the current region.
   */
  readAt<C extends AnyCodec>(position: number, codec: Standalone<C, ByteOrder>): Infer<C> {
    const cursor = this.#cursor;
    if ("readAt" in cursor) return cursor.readAt(checkCount("position", position), nodeOf(codec));
    const back = cursor.position;
    try {
      return this.seek(position).read<C>(codec);
    } finally {
      cursor.position = back;
    }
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
    return copyOf(
      this.#cursor.bytes,
      this.#cursor.take(checkCount("count", count)),
      count,
    ) as Bytes<Count>;
  }

  /** Moves past `count` bytes, which use up the budget as if read. */
  skip(count: number): this {
    this.#cursor.take(checkCount("count", count));
    return this;
  }

  /** Moves anywhere in the input. The budget stays as it is, so it bounds a walk over pointers. */
  seek(position: number): this {
    this.#cursor.seek(checkCount("position", position));
    return this;
  }

  /** Throws `trailing-bytes` unless all of the input has been read. */
  expectEnd(): void {
    if (!this.hasMore) return;
    throw new CodecError("trailing-bytes", `${countOf(this.remaining)} left over`, {
      offset: this.#cursor.position,
    });
  }

  /** How many values could still fit in the input and the budget: a bound to check a count against. */
  maxCount(codec: AnyCodec): number {
    const { minSize } = nodeOf(codec);
    const room = this.#cursor.room();
    return minSize ? Math.floor(room / minSize) : room + MAX_EMPTY_ITEMS;
  }

  *#many<C extends AnyCodec>(
    codec: Standalone<C, ByteOrder>,
    count: number,
  ): Generator<Infer<C>, void> {
    let emptyItems = 0;
    for (let index = 0; index < count; index++) {
      const offset = this.#cursor.position;
      const value = this.read<C>(codec);
      if (this.#cursor.position === offset && ++emptyItems > MAX_EMPTY_ITEMS) {
        throw new CodecError("limit", `more than ${MAX_EMPTY_ITEMS} items take no bytes`, {
          offset,
        });
      }
      yield value;
    }
  }
}

/** A reader that moves `cursor`. */
export function readerOver(cursor: LentCursor): Reader {
  lent = cursor;
  return new Reader(cursor.bytes);
}
