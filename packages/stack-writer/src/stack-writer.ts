import type { AnyCodec, ByteSource, EncodeOptions, MaxSizeOf, MinSizeOf } from "@bytefit/core";
import type {
  Add,
  Greatest,
  InferFrom,
  IsLess,
  Known,
  MaybeOrder,
  OwnedBytes,
  Standalone,
  Subtract,
  Unless,
  Writable,
  WriterOrder,
} from "@bytefit/core/protocol";
import { StackWriter as Implementation } from "./implementation.ts";

/**
 * Writes into `Capacity` bytes that are allocated once. `Used` counts the bytes that a chain of
 * calls is sure to have written; `number` means that nothing is known.
 */
export interface StackWriter<
  /** @ts-ignore A writer of a known capacity and fill is also one of which less is known. */
  out Capacity extends number = number,
  /** @ts-ignore As above. */
  out Used extends number = number,
  /** @ts-ignore As above. */
  out Order extends MaybeOrder = MaybeOrder,
> {
  readonly capacity: Capacity;
  /** The bytes written so far. */
  readonly length: number;
  readonly remaining: number;
  /** The order of numbers that have none of their own. */
  order: Order;

  /** Appends a value. A write that can't fit does not compile, or else throws `overflow`. */
  write<C extends AnyCodec>(
    codec: Standalone<C, Order, IfFits<MinSizeOf<C>, Subtract<Capacity, AtLeast<Used>>, C>>,
    value: Writable<C>,
  ): StackWriter<Capacity, After<Used, MinSizeOf<C>>, Order>;

  /** Appends bytes as they are. */
  writeBytes<Length extends number = number>(
    bytes:
      | IfFits<Length, Subtract<Capacity, AtLeast<Used>>, ByteSource>
      | InferFrom<Length, { readonly length: Length }>,
  ): StackWriter<Capacity, After<Used, Length>, Order>;

  /** Writes over earlier bytes, such as a length that was not yet known. */
  writeAt<C extends AnyCodec, Offset extends number>(
    offset: Offset,
    codec: Standalone<C, Order, IfFits<MinSizeOf<C>, Subtract<Capacity, AtLeast<Offset>>, C>>,
    value: Writable<C>,
  ): this;

  /** A view of what has been written, valid until the next write or reset. */
  bytes(): OwnedBytes;
  /** A copy of what has been written. */
  toBytes(): OwnedBytes;
  /** Starts again from the first byte. */
  reset(): StackWriter<Capacity, 0, Order>;
}

type AtLeast<Count extends number> = number extends Known<Count> ? 0 : Count;

type After<Used extends number, Count extends number> = Add<AtLeast<Used>, AtLeast<Count>>;

/** `Accepted`, unless `Needed` is certain to be more than `Left`. */
type IfFits<Needed extends number, Left extends number, Accepted> = Unless<
  Certainty<IsLess<Left, Needed>>,
  "certain",
  Accepted,
  `This write needs ${Needed} ${Needed extends 1 ? "byte" : "bytes"}, ${Left} left: give the StackWriter a larger capacity`
>;

type Certainty<Answer> = [Answer] extends [true] ? "certain" : "open";

/** The codecs, with each that has no bound on its size replaced by a sentence that says so. */
type Bounded<Codecs> = {
  [Index in keyof Codecs]: Unless<
    Unboundedness<Codecs[Index]>,
    "unbounded",
    Codecs[Index],
    "This codec has no greatest size: cap its lengths with { max }, or use a HeapWriter"
  >;
};

/** Passes over a bare `AnyCodec`, which the compiler falls back on when the options are wrong. */
type Unboundedness<C> = C extends AnyCodec & { readonly maxSize: number }
  ? number extends MaxSizeOf<C>
    ? "unbounded"
    : never
  : never;

type OrderIn<Given> = Given extends readonly [...unknown[], { readonly order: infer Order }]
  ? WriterOrder<Order>
  : undefined;

export interface StackWriterConstructor {
  /** Allocates `capacity` bytes. */
  new <Capacity extends number, Order extends MaybeOrder = undefined>(
    capacity: Capacity,
    options?: EncodeOptions<Order>,
  ): StackWriter<Capacity, 0, WriterOrder<Order>>;

  /** A writer with room for any one message of the given codecs. Options may follow them. */
  for<const Given extends readonly AnyCodec[] | readonly [...AnyCodec[], EncodeOptions]>(
    ...given: Bounded<Given> extends infer Checked extends readonly unknown[] ? Checked : Given
  ): StackWriter<Greatest<MaxSizeOf<Extract<Given[number], AnyCodec>>>, 0, OrderIn<Given>>;

  readonly prototype: StackWriter;
}

/**
 * A writer that allocates once and never grows.
 *
 * @example
 * const writer = new StackWriter(8).write(u32be, 1).write(u32be, 2);
 * writer.write(u8, 3); // compile error: needs 1 byte, 0 left
 */
export const StackWriter: StackWriterConstructor = Implementation as never;
