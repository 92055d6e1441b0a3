import type { AnyCodec, Infer } from "@bytefit/core";
import { type CodecNode, type MaybeOrder, type Standalone, toBytes } from "@bytefit/core/protocol";
import { expand, Feed } from "./feed.ts";
import { Inbox, MORE } from "./inbox.ts";
import { type Abortable, messageNode, type StreamOptions } from "./options.ts";
import { type ByteStream, chunksOf } from "./source.ts";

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
  const node = messageNode(codec, options?.order);
  const inbox = new Inbox(options);
  return expand(new Feed(chunksOf(source), options?.signal), ({ done, value }) => {
    if (done) inbox.ended = true;
    else inbox.backlog.add(toBytes(value));
    // The chunk's owner gets to run between two messages.
    inbox.backlog.detach();
    return messagesIn(inbox, node);
  });
}

/** One at a time, so that memory does not grow with the chunk and each value can die young. */
function* messagesIn(inbox: Inbox, node: CodecNode): Generator<unknown, void> {
  while (inbox.backlog.available) {
    const value = inbox.readMessage(node);
    if (value === MORE) return;
    yield value;
  }
}
