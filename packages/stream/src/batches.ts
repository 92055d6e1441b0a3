import { type CodecNode, schemaError, toBytes } from "@bytefit/core/protocol";
import { EMPTY_MESSAGE, Inbox } from "./inbox.ts";
import { type StreamOptions, usableNode } from "./options.ts";

/** The values that one chunk completed, and the error that came after them, if one did. */
export interface Batch {
  readonly values: unknown[];
  readonly error?: unknown;
}

/** Turns chunks into batches of one codec's values, and keeps no hold on a chunk. */
export class Batcher {
  readonly #node: CodecNode;
  readonly #inbox: Inbox;

  constructor(codec: unknown, options: StreamOptions | undefined) {
    this.#node = usableNode(codec, options?.order);
    if (this.#node.maxSize === 0) throw schemaError(EMPTY_MESSAGE);
    this.#inbox = new Inbox(options);
  }

  get position(): number {
    return this.#inbox.backlog.position;
  }

  get buffered(): number {
    return this.#inbox.backlog.available;
  }

  /** Throws, and changes nothing, if `chunk` is not bytes. */
  push(chunk: unknown): Batch {
    this.#inbox.backlog.add(toBytes(chunk));
    return this.#drain();
  }

  end(): Batch {
    this.#inbox.ended = true;
    return this.#drain();
  }

  #drain(): Batch {
    const values: unknown[] = [];
    try {
      this.#inbox.drain(this.#node, values);
      return { values };
    } catch (error) {
      return { values, error };
    } finally {
      this.#inbox.backlog.detach();
    }
  }
}
