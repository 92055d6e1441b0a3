import { type AnyCodec, type ByteSource, CodecError, type Infer } from "@bytefit/core";
import { type CodecNode, type MaybeOrder, type Standalone, toBytes } from "@bytefit/core/protocol";
import { Inbox } from "./inbox.ts";
import { messageNode, type StreamOptions } from "./options.ts";

/**
 * Decodes messages from chunks that may be cut anywhere.
 *
 * @example
 * const decoder = new StreamDecoder(Frame);
 * socket.on("data", (chunk) => decoder.push(chunk).forEach(handle));
 * socket.on("end", () => decoder.end().forEach(handle));
 */
export class StreamDecoder<C extends AnyCodec = AnyCodec, Order extends MaybeOrder = undefined> {
  readonly #node: CodecNode;
  readonly #inbox: Inbox;
  #error: unknown;

  constructor(codec: Standalone<C, Order>, options?: StreamOptions<Order>) {
    this.#node = messageNode(codec, options?.order);
    this.#inbox = new Inbox(options);
  }

  /** The offset in the stream at which the next message starts. */
  get position(): number {
    return this.#inbox.backlog.position;
  }

  /** How many bytes have been pushed and are in no value yet. */
  get buffered(): number {
    return this.#inbox.backlog.available;
  }

  /**
   * Returns the messages that `chunk` completes; the caller may then reuse it. A fault that follows
   * some of them is thrown by the next call, and by every call after that.
   */
  push(chunk: ByteSource): Infer<C>[] {
    if (this.#error) throw this.#error;
    if (this.#inbox.ended) {
      throw new CodecError("invalid-value", "the stream has ended", { offset: this.position });
    }
    const values: Infer<C>[] = [];
    this.#inbox.backlog.add(toBytes(chunk));
    this.#drain(values);
    if (this.#error && !values.length) throw this.#error;
    return values;
  }

  /**
   * Returns the messages that only the end completes, such as one that ends in `rest`, and throws
   * `truncated` in mid-message. They are appended to `values`, which has them even if it throws.
   */
  end(values: Infer<C>[] = []): Infer<C>[] {
    if (this.#error) throw this.#error;
    this.#inbox.ended = true;
    this.#drain(values);
    if (this.#error) throw this.#error;
    return values;
  }

  #drain(values: Infer<C>[]): void {
    try {
      this.#inbox.drain(this.#node, values);
    } catch (error) {
      this.#error = error;
    }
    this.#inbox.backlog.detach();
  }
}
