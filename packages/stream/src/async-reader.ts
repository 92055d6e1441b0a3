import { type AnyCodec, type ByteOrder, type Bytes, CodecError, type Infer } from "@bytefit/core";
import {
  type CodecNode,
  checkCount,
  checkOrder,
  nodeOf,
  type Standalone,
  toBytes,
} from "@bytefit/core/protocol";
import { emptyItemGuard } from "./counted.ts";
import { Feed, releasing } from "./feed.ts";
import { Inbox, MORE, truncated } from "./inbox.ts";
import type { Abortable, StreamOptions } from "./options.ts";
import { type ByteStream, chunksOf } from "./source.ts";

const END = /* @__PURE__ */ Symbol("end");

/**
 * A `Reader` over a source of chunks, for a stream whose parts differ. Calls take effect in the
 * order in which they are made, and a failed read moves nothing.
 *
 * @example
 * const reader = new AsyncReader(createReadStream(path));
 * reader.order = (await reader.read(Header)).order;
 * for await (const record of reader.readAll(Record)) handle(record);
 */
export class AsyncReader {
  readonly #inbox: Inbox;
  readonly #feed: Feed;
  /** Settles when the latest call that had to wait is over. */
  #queue: Promise<unknown> = Promise.resolve();
  #waiting = 0;
  /** Once a chunk is lost, the bytes that follow it must not be read as if it were not. */
  #failure: { readonly error: unknown } | undefined;

  constructor(source: ByteStream, options?: StreamOptions & Abortable) {
    this.#inbox = new Inbox(options);
    this.#feed = new Feed(chunksOf(source), options?.signal);
  }

  /** The order of numbers that have none of their own. */
  get order(): ByteOrder | undefined {
    return this.#inbox.order;
  }

  set order(order: ByteOrder | undefined) {
    this.#inbox.order = checkOrder(order);
  }

  /** The offset in the stream of the next byte. */
  get position(): number {
    return this.#inbox.backlog.position;
  }

  /** Waits for one more byte or for the end, and says which came. */
  hasMore(): Promise<boolean> {
    return this.#run(() => this.#hasMore());
  }

  /** Reads one value and moves past it. */
  read<C extends AnyCodec>(codec: Standalone<C, ByteOrder>): Promise<Infer<C>> {
    return this.#run(() => this.#inbox.read(nodeOf(codec)));
  }

  /** Reads one value and stays where it is. */
  peek<C extends AnyCodec>(codec: Standalone<C, ByteOrder>): Promise<Infer<C>> {
    return this.#run(() => this.#inbox.read(nodeOf(codec), false));
  }

  /** Reads `count` values, each as it is asked for. The reader stays open afterwards. */
  readMany<C extends AnyCodec>(
    codec: Standalone<C, ByteOrder>,
    count: number,
  ): AsyncGenerator<Infer<C>, void, undefined> {
    return this.#many(nodeOf(codec), checkCount("count", count));
  }

  /** Reads values up to the end of the stream. However the loop ends, the reader is closed. */
  readAll<C extends AnyCodec>(
    codec: Standalone<C, ByteOrder>,
  ): AsyncGenerator<Infer<C>, void, undefined> {
    return releasing(this.#feed, this.#all(nodeOf(codec)));
  }

  /** A copy of the next `count` bytes. */
  readBytes<Count extends number>(count: Count): Promise<Bytes<Count>> {
    return this.#run(() => this.#inbox.readBytes(checkCount("count", count))) as Promise<never>;
  }

  /** Moves past `count` bytes. It keeps none, so if the stream ends first it stays at that end. */
  skip(count: number): Promise<void> {
    return this.#moveTo((position) => position + checkCount("count", count));
  }

  /** Skips to `position`, which can't be behind the present one. */
  seek(position: number): Promise<void> {
    return this.#moveTo((present) => {
      if (checkCount("position", position) >= present) return position;
      const reason = `a stream can't go back from byte ${present}`;
      throw new CodecError("out-of-range", reason, { offset: position });
    });
  }

  /** Throws `trailing-bytes` unless the stream ends here. */
  expectEnd(): Promise<void> {
    return this.#run(() => {
      const more = this.#hasMore();
      if (more !== true) return more === MORE ? MORE : undefined;
      throw new CodecError("trailing-bytes", "bytes are left over", { offset: this.position });
    });
  }

  /** Releases the source. Reads that are waiting, and later ones, fail. */
  close(): Promise<void> {
    return this.#feed.release();
  }

  #hasMore(): boolean | typeof MORE {
    return this.#inbox.backlog.available > 0 || (!this.#inbox.ended && MORE);
  }

  #moveTo(targetFrom: (position: number) => number): Promise<void> {
    const { backlog } = this.#inbox;
    let start: number | undefined;
    return this.#run(() => {
      start ??= backlog.position;
      const target = targetFrom(start);
      backlog.advance(Math.min(target - backlog.position, backlog.available));
      if (backlog.position === target) return undefined;
      if (this.#inbox.ended) throw truncated(target - start, backlog.position - start, start);
      return MORE;
    });
  }

  async *#many(node: CodecNode, count: number): AsyncGenerator<unknown, void, undefined> {
    const guard = emptyItemGuard();
    for (let index = 0; index < count; index++) {
      const start = this.position;
      const value = await this.#run(() => this.#inbox.read(node));
      guard(start, this.position);
      yield value;
    }
  }

  async *#all(node: CodecNode): AsyncGenerator<unknown, void, undefined> {
    const step = (): unknown => {
      const more = this.#hasMore();
      return more === true ? this.#inbox.readMessage(node) : more || END;
    };
    try {
      for (;;) {
        let value = this.#atOnce(step);
        if (value === MORE) value = await this.#inTurn(step);
        if (value === END) return;
        yield value;
      }
    } finally {
      await this.close();
    }
  }

  /** Repeats `step`, with one more chunk each time, until it has a result. */
  async #run<Result>(step: () => Result | typeof MORE): Promise<Result> {
    const result = this.#atOnce(step);
    return result === MORE ? this.#inTurn(step) : result;
  }

  #atOnce<Result>(step: () => Result | typeof MORE): Result | typeof MORE {
    return this.#waiting ? MORE : this.#try(step);
  }

  #inTurn<Result>(step: () => Result | typeof MORE): Promise<Result> {
    this.#waiting++;
    const turn = this.#queue.then(async () => {
      try {
        for (;;) {
          const result = this.#try(step);
          if (result !== MORE) return result;
          await this.#receive();
        }
      } finally {
        this.#waiting--;
      }
    });
    this.#queue = turn.then(ignore, ignore);
    return turn;
  }

  #try<Result>(step: () => Result): Result {
    if (this.#feed.isWanted()) return step();
    if (this.#failure) throw this.#failure.error;
    throw new CodecError("invalid-value", "the reader is closed", { offset: this.position });
  }

  async #receive(): Promise<void> {
    const { backlog } = this.#inbox;
    try {
      const { done, value } = await this.#feed.next();
      if (done) this.#inbox.ended = true;
      else backlog.add(toBytes(value));
      // The chunk's owner may get to run before all of it has been read.
      backlog.detach();
    } catch (error) {
      this.#failure = { error };
      await this.#feed.release(error);
    }
  }
}

function ignore(): void {}
