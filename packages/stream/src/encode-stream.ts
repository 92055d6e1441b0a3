import type { AnyCodec, Codec, CodecError, EncodeOptions } from "@bytefit/core";
import {
  type MaybeOrder,
  type OwnedBytes,
  rebase,
  type Standalone,
  type Writable,
} from "@bytefit/core/protocol";
import { expand, Feed } from "./feed.ts";
import { type Abortable, usableNode } from "./options.ts";
import type { Source } from "./source.ts";

/**
 * One new chunk for each value of a source, which is read only as chunks are asked for.
 *
 * @example
 * await pipeline(encodeStream(Trade, trades), createGzip(), createWriteStream("trades.gz"));
 */
export function encodeStream<C extends AnyCodec, Order extends MaybeOrder = undefined>(
  codec: Standalone<C, Order>,
  values: Source<Writable<C>>,
  options?: EncodeOptions<Order> & Abortable,
): AsyncGenerator<OwnedBytes, void, undefined> {
  const encode = encoderOf(codec, options);
  const feed = new Feed(values, options?.signal);
  return expand(feed, ({ done, value }) => (done ? [] : [encode(value)]));
}

/** Encodes one message after another, with error offsets that count from the first. */
export function encoderOf(
  codec: unknown,
  options: EncodeOptions | undefined,
): (value: unknown) => OwnedBytes {
  usableNode(codec, options?.order);
  let position = 0;
  return (value) => {
    try {
      const chunk = (codec as Codec).encode(value, options);
      position += chunk.length;
      return chunk;
    } catch (error) {
      throw rebase(error as CodecError, position);
    }
  };
}
