import type { AnyCodec, ByteSource, EncodeOptions, Infer, Input } from "@bytefit/core";
import { type MaybeOrder, type OwnedBytes, type Standalone, toBytes } from "@bytefit/core/protocol";
import { decodeStream } from "./decode-stream.ts";
import { encoderOf } from "./encode-stream.ts";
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
    // A transform that fails drops its queue, with the values before the fault. So this one only
    // frees the writer's chunk, and values are decoded as they are read.
    const chunks = new TransformStream<ByteSource, Uint8Array>({
      transform: (chunk, controller) => controller.enqueue(new Uint8Array(toBytes(chunk))),
    });
    const values = decodeStream<C, Order>(codec, chunks.readable, options);
    let cancelled = false;
    this.writable = chunks.writable;
    this.readable = new ReadableStream(
      {
        async pull(controller) {
          const { done, value } = await values.next();
          if (cancelled) return;
          if (done) controller.close();
          else controller.enqueue(value);
        },
        async cancel(reason) {
          cancelled = true;
          // It passes the reason on to the source, and then throws it back.
          await values.throw(reason).catch(() => {});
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
