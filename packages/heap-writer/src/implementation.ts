import { type ByteOrder, CodecError, Reader } from "@bytefit/core";
import { checkCount, checkLimit, publish, WriterState } from "@bytefit/core/protocol";
import { HeapOutput } from "./heap-output.ts";
import type { HeapWriterOptions } from "./options.ts";

/** The run-time side of the writer. Its members are described in `heap-writer.ts`. */
export class HeapWriter {
  readonly #output: HeapOutput;
  readonly #state: WriterState;
  readonly #maxDepth: number | undefined;
  #position = 0;

  constructor(options?: HeapWriterOptions) {
    this.#output = new HeapOutput(checkLimit("maxSize", options?.maxSize, Infinity));
    this.#state = new WriterState(this.#output, options);
    this.#maxDepth = options?.maxDepth;
    if (options?.capacity === undefined) this.#output.grow(0, 0);
    else this.#reallocate(checkCount("capacity", options.capacity));
  }

  get capacity(): number {
    return this.#output.bytes.length;
  }

  get length(): number {
    return this.#state.length;
  }

  get position(): number {
    return this.#position;
  }

  get order(): ByteOrder | undefined {
    return this.#state.order;
  }

  set order(order: ByteOrder | undefined) {
    this.#state.order = order;
  }

  write(codec: unknown, value: unknown): this {
    this.#position = this.#state.write(this.#position, codec, value);
    return this;
  }

  writeBytes(bytes: unknown): this {
    this.#position = this.#state.writeBytes(this.#position, bytes);
    return this;
  }

  writeAt(offset: number, codec: unknown, value: unknown): this {
    this.#state.write(checkCount("offset", offset), codec, value);
    return this;
  }

  seek(position: number): this {
    this.#state.assertIdle();
    if (checkCount("position", position) > this.#output.maxSize) {
      throw new CodecError("limit", "the position is past maxSize", { offset: position });
    }
    this.#position = position;
    return this;
  }

  reserve(count: number): this {
    this.#state.reserve(Math.max(this.length, this.#position), checkCount("count", count));
    return this;
  }

  resize(length: number): this {
    if (checkCount("length", length) <= this.length) return this.truncate(length);
    this.#state.reserve(this.length, length - this.length);
    this.#state.extend(length, length);
    return this;
  }

  truncate(length: number): this {
    this.#state.assertIdle();
    this.#state.length = Math.min(checkCount("length", length), this.length);
    this.#position = Math.min(this.#position, length);
    return this;
  }

  reset(): this {
    return this.truncate(0);
  }

  shrinkToFit(): this {
    this.#state.assertIdle();
    this.#reallocate(this.length);
    return this;
  }

  clone(): HeapWriter {
    const { capacity, order } = this;
    const { maxSize } = this.#output;
    return new HeapWriter({ capacity, order, maxSize, maxDepth: this.#maxDepth })
      .writeBytes(this.bytes())
      .seek(this.#position);
  }

  reader(): Reader {
    return new Reader(this.bytes(), { order: this.order, maxDepth: this.#maxDepth });
  }

  bytes(): Uint8Array {
    return this.#state.view();
  }

  toBytes(): Uint8Array {
    return this.#state.copy();
  }

  #reallocate(capacity: number): void {
    try {
      this.#output.reallocate(capacity);
    } catch (thrown) {
      throw publish(thrown, 0);
    }
  }
}
