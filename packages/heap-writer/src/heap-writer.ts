import type { AnyCodec, ByteSource, Reader } from "@bytefit/core";
import type {
  MaybeOrder,
  OwnedBytes,
  Standalone,
  Writable,
  WriterOrder,
} from "@bytefit/core/protocol";
import { HeapWriter as Implementation } from "./implementation.ts";
import type { HeapWriterOptions } from "./options.ts";

/** Writes into memory that grows as needed. */
export interface HeapWriter<
  /** @ts-ignore A writer whose order is known is also one whose order is not. */
  out Order extends MaybeOrder = MaybeOrder,
> {
  /** The bytes allocated. */
  readonly capacity: number;
  /** The bytes written, up to the furthest one. */
  readonly length: number;
  /** Where the next write goes. */
  readonly position: number;
  /** The order of numbers that have none of their own. */
  order: Order;

  /** Writes a value at `position` and moves past it. A failed write changes nothing. */
  write<C extends AnyCodec>(codec: Standalone<C, Order>, value: Writable<C>): this;
  /** Writes bytes as they are at `position`, and moves past them. */
  writeBytes(bytes: ByteSource): this;
  /** Writes at `offset` and leaves `position` alone. */
  writeAt<C extends AnyCodec>(
    offset: number,
    codec: Standalone<C, Order>,
    value: Writable<C>,
  ): this;

  /** Moves `position`. Past the end, the next write leaves a gap of zeros. */
  seek(position: number): this;
  /** Makes room for `count` more bytes. */
  reserve(count: number): this;
  /** Sets the length, by cutting or by adding zeros. */
  resize(length: number): this;
  /** Cuts the content to at most `length` bytes. */
  truncate(length: number): this;
  /** Empties the writer and keeps its memory. */
  reset(): this;
  /** Gives back the memory that the content does not need. */
  shrinkToFit(): this;

  /** An independent writer with the same content, position and options. */
  clone(): HeapWriter<Order>;
  /** A reader of the content in this writer's order, valid until the next write or reset. */
  reader(): Reader;
  /** A view of the content, valid until the next write or reset. */
  bytes(): OwnedBytes;
  /** A copy of the content. */
  toBytes(): OwnedBytes;
}

export interface HeapWriterConstructor {
  new <Order extends MaybeOrder = undefined>(
    options?: HeapWriterOptions<Order>,
  ): HeapWriter<WriterOrder<Order>>;
  readonly prototype: HeapWriter;
}

/**
 * A writer that grows, each time to the next power of two.
 *
 * @example
 * const batch = new HeapWriter({ order: "big" });
 * for (const order of orders) batch.write(Order, order);
 */
export const HeapWriter: HeapWriterConstructor = Implementation as never;
