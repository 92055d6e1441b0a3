import type { CodecError } from "../codec-error.ts";
import type { ByteSource } from "../engine/memory.ts";
import type { DecodeOptions, EncodeOptions } from "../engine/options.ts";
import type { AnyCodec, Facts } from "./facts.ts";
import type { InferFrom, MaybeOrder, WhenUsable } from "./gate.ts";

export type { AnyCodec };

/** A `Uint8Array` over a plain `ArrayBuffer`, spelled so that TypeScript before 5.7 can read it. */
export type OwnedBytes = ReturnType<Uint8Array["slice"]>;

/** A `Uint8Array` of exactly `N` bytes. */
export interface Bytes<N extends number = number> extends OwnedBytes {
  readonly length: N;
}

/** What `decodeAt` gives: a value, and the offset just past it. */
export interface Decoded<Value> {
  value: Value;
  end: number;
}

/** What `safeDecode` gives. */
export type DecodeResult<Value> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly error: CodecError };

/** The members of every codec. Name a codec as `Codec<Value>` or `FixedSize<N>` instead. */
export interface CodecOf<
  /** @ts-ignore A codec is as specific as its facts. Comparing only those is far cheaper. */
  out F extends Facts,
> {
  /** What the compiler knows about this codec. It does not exist at run time. */
  readonly "~facts": F;
  /** The byte length if it is fixed, else `undefined`. */
  readonly size: SizeIfFixed<F["fixed"], F["size"]>;
  readonly minSize: F["min"];
  /** `Infinity` if there is no bound. */
  readonly maxSize: F["max"];
  /** A struct's fields, to spread or pick from. */
  readonly fields: F["fields"];

  /** Encodes into a new array that owns its whole buffer. */
  encode<Order extends MaybeOrder = undefined>(
    value: WhenUsable<F["needs"], Order, InputOf<F>>,
    options?: EncodeOptions<Order>,
  ): Bytes<F["size"]>;

  /** Encodes in place and returns the end offset. A failure may leave part of the value there. */
  encodeInto<Order extends MaybeOrder = undefined>(
    value: WhenUsable<F["needs"], Order, InputOf<F>>,
    target: ByteSource,
    offset?: number,
    options?: EncodeOptions<Order>,
  ): number;

  /** Decodes the whole input: bytes left over are an error. */
  decode<Order extends MaybeOrder = undefined, Length extends number = number>(
    bytes: WholeInput<F, Order, Length>,
    options?: DecodeOptions<Order>,
  ): this["~facts"]["value"];

  /** Decodes one value at `offset`, and says where it ends. */
  decodeAt<Order extends MaybeOrder = undefined>(
    bytes: WhenUsable<F["needs"], Order, ByteSource>,
    offset?: number,
    options?: DecodeOptions<Order>,
  ): Decoded<this["~facts"]["value"]>;

  /** Like `decode`, but returns the error instead of throwing it. */
  safeDecode<Order extends MaybeOrder = undefined, Length extends number = number>(
    bytes: WholeInput<F, Order, Length>,
    options?: DecodeOptions<Order>,
  ): DecodeResult<this["~facts"]["value"]>;

  /** The length that `encode` would give. */
  sizeOf(value: InputOf<F>, options?: EncodeOptions): F["size"];
}

type SizeIfFixed<IsFixed, Size> = IsFixed extends true ? Size : undefined;

type InputOf<F extends Facts> = "accepts" extends keyof F
  ? (F["accepts"] & [unknown])[0]
  : F["input"];

type WholeInput<F extends Facts, Order, Length extends number> =
  | WhenUsable<F["needs"], Order, OfSize<Length, F["size"]>>
  | InferFrom<Length, { readonly length: Length; readonly BYTES_PER_ELEMENT: number }>;

type OfSize<Length extends number, Size extends number> = number extends Length
  ? ByteSource
  : [Length] extends [Size]
    ? ByteSource
    : `This codec decodes exactly ${Size} bytes, not ${Length}: use decodeAt to read a part`;

export interface ValueFacts<Value, Input> extends Facts {
  readonly value: Value;
  readonly input: Input;
  /** Stands in for `input`. Being optional, it lets in a codec that takes more than its value. */
  readonly accepts?: [unknown extends Input ? Value : Input];
}

export interface FixedFacts<N extends number, Value> extends ValueFacts<Value, unknown> {
  readonly fixed: true;
  readonly size: N;
  readonly min: N;
  readonly max: N;
}

/**
 * Any codec that decodes to `Value`; a bare `Codec` is any codec at all. Give `Input` too where
 * `encode` takes less than `decode` gives.
 */
export type Codec<Value = unknown, Input = unknown> = CodecOf<ValueFacts<Value, Input>>;

/**
 * A codec of exactly `N` bytes.
 *
 * @example
 * const Swap = be(struct({ a: i32, b: i32 })) satisfies FixedSize<8>;
 */
export type FixedSize<N extends number, Value = unknown> = CodecOf<FixedFacts<N, Value>>;

/** What `decode` gives. */
export type Infer<C extends AnyCodec> = C["~facts"]["value"];

/** What `encode` takes: constant and derived fields are optional, and readonly data will do. */
export type Input<C extends AnyCodec> = C extends unknown ? InputOf<C["~facts"]> : never;

/** The literal byte length; `number` when it is not fixed or can't be known. */
export type SizeOf<C extends AnyCodec> = C["~facts"]["size"];

/** The literal least byte length. */
export type MinSizeOf<C extends AnyCodec> = C["~facts"]["min"];

/** The literal greatest byte length; `number` when there is no bound. */
export type MaxSizeOf<C extends AnyCodec> = C["~facts"]["max"];
