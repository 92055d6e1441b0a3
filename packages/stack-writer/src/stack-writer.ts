import type {
  AnyCodec,
  ByteSource,
  EncodeOptions,
  Input,
  MaxSizeOf,
  MinSizeOf,
} from "@bytefit/core";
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
    value: NoInfer<Input<C>>,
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
    value: NoInfer<Input<C>>,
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

type Unboundedness<C> = C extends AnyCodec
  ? number extends MaxSizeOf<C>
    ? "unbounded"
    : never
  : never;

export interface StackWriterConstructor {
  /** Allocates `capacity` bytes. */
  new <Capacity extends number, Order extends MaybeOrder = undefined>(
    capacity: Capacity,
    options?: EncodeOptions<Order>,
  ): StackWriter<Capacity, 0, WriterOrder<Order>>;

  /** A writer with room for any one message of the given codecs. */
  for<Codecs extends readonly AnyCodec[]>(
    ...codecs: Bounded<Codecs> extends infer Checked extends readonly unknown[] ? Checked : Codecs
  ): StackWriter<Greatest<MaxSizeOf<Codecs[number]>>, 0, undefined>;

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
