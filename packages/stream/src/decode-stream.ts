import type { AnyCodec, Infer } from "@bytefit/core";
import type { MaybeOrder, Standalone } from "@bytefit/core/protocol";
import { type Batch, Batcher } from "./batches.ts";
import { Feed, releasing } from "./feed.ts";
import type { Abortable, StreamOptions } from "./options.ts";
import { type ByteStream, chunksOf, type Step } from "./source.ts";

/**
 * The messages in a source of chunks, which is read only as they are asked for. Leaving the loop,
 * a fault or an abort releases the source.
 *
 * @example
 * for await (const frame of decodeStream(Frame, socket)) handle(frame);
 */
export function decodeStream<C extends AnyCodec, Order extends MaybeOrder = undefined>(
  codec: Standalone<C, Order>,
  source: ByteStream,
  options?: StreamOptions<Order> & Abortable,
): AsyncGenerator<Infer<C>, void, undefined> {
  const batcher = new Batcher(codec, options);
  const feed = new Feed(chunksOf(source), options?.signal);
  return unbatch(feed, ({ done, value }) => (done ? batcher.end() : batcher.push(value)));
}

/** The values of the batch for each step of `feed`, and then the first error. */
export function unbatch(
  feed: Feed,
  batchFor: (step: Step) => Batch,
): AsyncGenerator<unknown, void, undefined> {
  return releasing(feed, valuesOf(feed, batchFor));
}

async function* valuesOf(
  feed: Feed,
  batchFor: (step: Step) => Batch,
): AsyncGenerator<unknown, void, undefined> {
  try {
    for (let done = false; !done; ) {
      const step = await feed.next();
      if (!feed.isWanted()) return;
      const { values, error } = batchFor(step);
      for (const value of values) {
        yield value;
        if (!feed.isWanted()) return;
      }
      if (error) throw error;
      done = !!step.done;
    }
  } catch (error) {
    await feed.release(error);
    throw error;
  } finally {
    await feed.release();
  }
}
