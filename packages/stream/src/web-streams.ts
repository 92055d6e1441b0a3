import type { AnyCodec, ByteSource, EncodeOptions, Infer, Input } from "@bytefit/core";
import type { MaybeOrder, OwnedBytes, Standalone } from "@bytefit/core/protocol";
import { type Batch, Batcher } from "./batches.ts";
import { unbatch } from "./decode-stream.ts";
import { encoderOf } from "./encode-stream.ts";
import { Feed } from "./feed.ts";
import type { StreamOptions } from "./options.ts";

/**
 * Chunks in, messages out, for `pipeThrough`.
 *
 * @example
 * const trades = response.body.pipeThrough(new DecoderStream(Trade));
 */
export class DecoderStream<C extends AnyCodec = AnyCodec, Order extends MaybeOrder = undefined> {
  readonly writable: WritableStream<ByteSource>;
  readonly readable: ReadableStream<Infer<C>>;

  constructor(codec: Standalone<C, Order>, options?: StreamOptions<Order>) {
    const batcher = new Batcher(codec, options);
    // A stream that fails drops its queue. So a fault travels as data, behind the values before it.
    const batches = new TransformStream<ByteSource, Batch>({
      transform: (chunk, controller) => controller.enqueue(batcher.push(chunk)),
      flush: (controller) => controller.enqueue(batcher.end()),
    });
    const feed = new Feed(batches.readable, undefined);
    const values = unbatch(feed, ({ done, value }) => (done ? { values: [] } : (value as Batch)));
    let cancelled = false;
    this.writable = batches.writable;
    this.readable = new ReadableStream(
      {
        async pull(controller) {
          const { done, value } = await values.next();
          if (cancelled) return;
          if (done) controller.close();
          else controller.enqueue(value);
        },
        cancel(reason) {
          cancelled = true;
          return feed.release(reason);
        },
      },
      { highWaterMark: 0 },
    );
  }
}

/** Messages in, one chunk for each out, for `pipeThrough`. */
export class EncoderStream<C extends AnyCodec = AnyCodec, Order extends MaybeOrder = undefined> {
  readonly writable: WritableStream<Input<C>>;
  readonly readable: ReadableStream<OwnedBytes>;

  constructor(codec: Standalone<C, Order>, options?: EncodeOptions<Order>) {
    const encode = encoderOf(codec, options);
    const { writable, readable } = new TransformStream<Input<C>, OwnedBytes>({
      transform: (value, controller) => controller.enqueue(encode(value)),
    });
    this.writable = writable;
    this.readable = readable;
  }
}
