import type { ByteOrder, EncodeOptions } from "@bytefit/core";
import {
  assertUsable,
  type CodecNode,
  checkOrder,
  type MaybeOrder,
  nodeOf,
  publish,
  schemaError,
} from "@bytefit/core/protocol";

export const DEFAULT_MAX_MESSAGE_SIZE = 64 * 2 ** 20;
export const EMPTY_MESSAGE = "a message takes no bytes, so the stream would have no end";

/** Options for decoding bytes that arrive in pieces. */
export interface StreamOptions<Order extends MaybeOrder = MaybeOrder> extends EncodeOptions<Order> {
  /** The most bytes that one value may take, and so the most that are held for it: 64 MiB by default. */
  readonly maxMessageSize?: number | undefined;
  /** `false` reads checksums without comparing them. */
  readonly verifyChecksums?: boolean | undefined;
}

/** Options for whatever waits on a source. */
export interface Abortable {
  /** Releases the source at once, and makes reading fail with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

/** The node of a codec, so that a mistake in the definition shows before any data is there. */
export function usableNode(codec: unknown, order: ByteOrder | undefined): CodecNode {
  const node = nodeOf(codec);
  checkOrder(order);
  try {
    assertUsable(node, order);
  } catch (thrown) {
    throw publish(thrown, 0);
  }
  return node;
}

/** The node of a codec that is to be read again and again, until the bytes run out. */
export function messageNode(codec: unknown, order: ByteOrder | undefined): CodecNode {
  const node = usableNode(codec, order);
  if (node.maxSize === 0) throw schemaError(EMPTY_MESSAGE);
  return node;
}
