import { type ByteSource, CodecError } from "@bytefit/core";
import { show } from "@bytefit/core/protocol";

/** The part of a Web `ReadableStream` that is used, which the DOM's and Node's types both have. */
interface WebStream<Item> {
  getReader(): {
    read(): PromiseLike<{ done: boolean; value?: Item | undefined }>;
    cancel(reason?: unknown): PromiseLike<void>;
    releaseLock(): void;
  };
}

/** An iterable, an async iterable, a Node stream or a Web `ReadableStream`. */
export type Source<Item> = Iterable<Item> | AsyncIterable<Item> | WebStream<Item>;

/** A source of chunks, or one chunk by itself. */
export type ByteStream = Source<ByteSource> | ByteSource;

export interface Step {
  readonly done?: boolean | undefined;
  readonly value?: unknown;
}

/** Any kind of source, behind one interface. */
export interface Tap {
  next(): Step | PromiseLike<Step>;
  /** Stops the source before its end. */
  cancel(reason: unknown): unknown;
  /** Follows the source's own end or failure. */
  finish?(): void;
}

export function tap(source: unknown): Tap {
  const candidate = Object(source);
  if (typeof candidate.getReader === "function") return tapWebStream(candidate);
  const iterate = candidate[Symbol.asyncIterator] ?? candidate[Symbol.iterator];
  if (typeof iterate !== "function" || typeof source === "string") {
    throw new CodecError("invalid-value", `expected an iterable or a stream, got ${show(source)}`);
  }
  const iterator: Iterator<unknown> | AsyncIterator<unknown> = iterate.call(source);
  return {
    next: () => iterator.next(),
    cancel() {
      // A Node stream's iterator does nothing on `return` before its first read, or during one.
      if (typeof candidate.pipe === "function") candidate.destroy?.();
      return iterator.return?.();
    },
  };
}

function tapWebStream(stream: WebStream<unknown>): Tap {
  const reader = stream.getReader();
  return {
    next: () => reader.read(),
    cancel(reason) {
      const cancelled = reader.cancel(reason);
      reader.releaseLock();
      return cancelled;
    },
    finish: () => reader.releaseLock(),
  };
}

export function chunksOf(source: ByteStream): unknown {
  const isBuffer = Object.prototype.toString.call(source).endsWith("ArrayBuffer]");
  return isBuffer || ArrayBuffer.isView(source) ? [source] : source;
}
