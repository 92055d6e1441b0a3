import { type AnyCodec, type ByteSource, CodecError, type Infer } from "@bytefit/core";
import type { MaybeOrder, Standalone } from "@bytefit/core/protocol";
import { Batcher } from "./batches.ts";
import type { StreamOptions } from "./options.ts";

/**
 * Decodes messages from chunks that may be cut anywhere.
 *
 * @example
 * const decoder = new StreamDecoder(Frame);
 * socket.on("data", (chunk) => decoder.push(chunk).forEach(handle));
 * socket.on("end", () => decoder.end().forEach(handle));
 */
export class StreamDecoder<C extends AnyCodec = AnyCodec, Order extends MaybeOrder = undefined> {
  readonly #batcher: Batcher;
  #error: unknown;
  #ended = false;

  constructor(codec: Standalone<C, Order>, options?: StreamOptions<Order>) {
    this.#batcher = new Batcher(codec, options);
  }

  /** The offset in the stream at which the next message starts. */
  get position(): number {
    return this.#batcher.position;
  }

  /** How many bytes have been pushed and are in no value yet. */
  get buffered(): number {
    return this.#batcher.buffered;
  }

  /**
   * Returns the messages that `chunk` completes; the caller may then reuse it. A fault that follows
   * some of them is thrown by the next call, and by every call after that.
   */
  push(chunk: ByteSource): Infer<C>[] {
    if (this.#error) throw this.#error;
    if (this.#ended) {
      throw new CodecError("invalid-value", "the stream has ended", { offset: this.position });
    }
    const { values, error } = this.#batcher.push(chunk);
    this.#error = error;
    if (error && !values.length) throw error;
    return values;
  }

  /**
   * Returns the messages that only the end completes, such as one that ends in `rest`, and throws
   * `truncated` in mid-message. They are appended to `values`, which has them even if it throws.
   */
  end(values: Infer<C>[] = []): Infer<C>[] {
    if (this.#error) throw this.#error;
    this.#ended = true;
    const last = this.#batcher.end();
    for (const value of last.values) values.push(value);
    this.#error = last.error;
    if (last.error) throw last.error;
    return values;
  }
}
