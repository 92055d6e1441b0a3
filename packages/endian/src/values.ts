import {
  type AnyCodec,
  type ByteOrder,
  type ByteSource,
  type Bytes,
  type Codec,
  CodecError,
  type Infer,
  type Input,
  type SizeOf,
} from "@bytefit/core";
import {
  type CodecNode,
  nodeOf,
  type Standalone,
  toBytes,
  withOrder,
} from "@bytefit/core/protocol";

/** A value held as its bytes in one order. */
export interface EndianValue<Order extends ByteOrder, Value, Size extends number> {
  readonly order: Order;
  readonly bytes: Bytes<Size>;
  /** Decodes the value. */
  get(): Value;
}

/** A value held as its big-endian bytes. It can't be passed as a `LittleEndian`. */
export type BigEndian<Value = unknown, Size extends number = number> = EndianValue<
  "big",
  Value,
  Size
>;

/** A value held as its little-endian bytes. It can't be passed as a `BigEndian`. */
export type LittleEndian<Value = unknown, Size extends number = number> = EndianValue<
  "little",
  Value,
  Size
>;

/** The two ways to make an {@link EndianValue}. */
export interface EndianValues<Order extends ByteOrder> {
  /** Encodes `value`. */
  of<C extends AnyCodec>(
    codec: Standalone<C, Order>,
    value: NoInfer<Input<C>>,
  ): EndianValue<Order, Infer<C>, SizeOf<C>>;
  /** Checks and copies bytes that are in this order already. */
  from<C extends AnyCodec>(
    codec: Standalone<C, Order>,
    bytes: ByteSource,
  ): EndianValue<Order, Infer<C>, SizeOf<C>>;
}

class Held {
  readonly #codec: Codec;

  constructor(
    codec: Codec,
    readonly order: ByteOrder,
    readonly bytes: Uint8Array,
  ) {
    this.#codec = codec;
    Object.freeze(this);
  }

  get(): unknown {
    return this.#codec.decode(this.bytes);
  }
}

function contradicts({ shape, parts }: CodecNode, order: ByteOrder): boolean {
  if (shape.kind === "order" && shape.order !== order) return true;
  return parts.some(({ node }) => contradicts(node, order));
}

function valuesIn<Order extends ByteOrder>(order: Order): EndianValues<Order> {
  // Wrapping each codec once lets its generated code be used again.
  const wrapped = new WeakMap<CodecNode, Codec>();
  const inOrder = (codec: unknown): Codec => {
    const node = nodeOf(codec);
    const known = wrapped.get(node);
    if (known) return known;
    if (contradicts(node, order)) {
      throw new CodecError("schema", `the codec is not ${order}-endian: pass one with no order`);
    }
    const ordered = withOrder(codec as Codec, order) as Codec;
    wrapped.set(node, ordered);
    return ordered;
  };
  return Object.freeze({
    of(codec: unknown, value: unknown): never {
      const ordered = inOrder(codec);
      return new Held(ordered, order, ordered.encode(value)) as never;
    },
    from(codec: unknown, source: unknown): never {
      const ordered = inOrder(codec);
      const bytes = new Uint8Array(toBytes(source));
      ordered.decode(bytes);
      return new Held(ordered, order, bytes) as never;
    },
  });
}

/**
 * Makes values that are held as big-endian bytes.
 *
 * @example
 * BigEndian.of(u32, 5).bytes; // 00 00 00 05
 */
export const BigEndian: EndianValues<"big"> = /* @__PURE__ */ valuesIn("big");

/** Makes values that are held as little-endian bytes. */
export const LittleEndian: EndianValues<"little"> = /* @__PURE__ */ valuesIn("little");
