import type { ByteOrder, EncodeOptions } from "@bytefit/core";
import {
  checkCount,
  isCodec,
  nodeOf,
  Output,
  publish,
  schemaError,
  WriterState,
} from "@bytefit/core/protocol";

function allocate(capacity: number): Output {
  checkCount("capacity", capacity);
  try {
    return new Output(capacity);
  } catch (thrown) {
    throw publish(thrown, 0);
  }
}

/** The run-time side of the writer. What the compiler counts is in `stack-writer.ts`. */
export class StackWriter {
  readonly #state: WriterState;

  constructor(capacity: number, options?: EncodeOptions) {
    this.#state = new WriterState(allocate(capacity), options);
  }

  static for(...given: unknown[]): StackWriter {
    const last = given.at(-1);
    const options = typeof last === "object" && last && !isCodec(last) ? last : undefined;
    const codecs = options ? given.slice(0, -1) : given;
    const capacity = Math.max(...codecs.map((codec) => nodeOf(codec).maxSize));
    if (!codecs.length) throw schemaError("StackWriter.for needs at least one codec");
    if (capacity > Number.MAX_SAFE_INTEGER) {
      throw schemaError(
        "a codec has no greatest size: cap its lengths with { max }, or use a HeapWriter",
      );
    }
    return new StackWriter(capacity, options);
  }

  get capacity(): number {
    return this.#state.output.bytes.length;
  }

  get length(): number {
    return this.#state.length;
  }

  get remaining(): number {
    return this.capacity - this.length;
  }

  get order(): ByteOrder | undefined {
    return this.#state.order;
  }

  set order(order: ByteOrder | undefined) {
    this.#state.order = order;
  }

  write(codec: unknown, value: unknown): this {
    const state = this.#state;
    state.write(state.length, codec, value);
    return this;
  }

  writeBytes(bytes: unknown): this {
    this.#state.writeBytes(this.length, bytes);
    return this;
  }

  writeAt(offset: number, codec: unknown, value: unknown): this {
    this.#state.write(checkCount("offset", offset), codec, value);
    return this;
  }

  bytes(): Uint8Array {
    return this.#state.view();
  }

  toBytes(): Uint8Array {
    return this.#state.copy();
  }

  reset(): this {
    this.#state.assertIdle();
    this.#state.length = 0;
    return this;
  }
}
