import { defineCodec, nodeOf } from "../codec.ts";
import { assertIntact, call, checkFunction, INTACT } from "../engine/callback.ts";
import { boundsOf } from "../engine/node.ts";
import type { CodecOf, Infer, Input } from "../types/codec.ts";
import type { AnyCodec, Containing, NotStruct, SizedLike } from "../types/facts.ts";

/** The bytes of `Inner`, seen as a `Value`. */
export type Transform<Inner extends AnyCodec, Value, Accepted = Value> = CodecOf<
  TransformFacts<Inner, Value, Accepted>
>;

export interface TransformFacts<Inner extends AnyCodec, Value, Accepted>
  extends SizedLike<Inner>,
    Containing<Inner>,
    NotStruct<"transform"> {
  readonly value: Value;
  readonly input: Accepted;
}

/** Two functions that undo each other. */
export interface Conversion<Inner extends AnyCodec, Value, Accepted = Value> {
  readonly decode: (value: Infer<Inner>) => Value;
  /** Annotate its parameter to let `encode` take more than `decode` gives. */
  readonly encode: ((value: Value) => Input<Inner>) & ((value: Accepted) => Input<Inner>);
}

/**
 * `Accepted`, unless it says nothing. Going through `infer` keeps an enclosing struct from
 * suggesting `unknown` for it, as `NoInfer` would, but without showing in hovers.
 */
type InputOf<Value, Accepted> = [Accepted] extends [infer Given]
  ? unknown extends Given
    ? Value
    : Given
  : never;

/**
 * The same bytes as `codec`, with another value. What a function throws becomes the `cause` of a
 * `CodecError`. Keep both pure: after a failure they run again, to find where it was.
 *
 * @example
 * const Timestamp = transform(u32, {
 *   decode: (seconds) => new Date(seconds * 1000),
 *   encode: (date) => date.getTime() / 1000,
 * });
 */
export function transform<Inner extends AnyCodec, Value, Accepted = Value>(
  codec: Inner,
  conversion: Conversion<Inner, Value, Accepted>,
): Transform<Inner, Value, InputOf<Value, Accepted>> {
  const inner = nodeOf(codec);
  const decode = checkFunction(conversion?.decode, "decode") as (value: unknown) => unknown;
  const encode = checkFunction(conversion?.encode, "encode") as (value: unknown) => unknown;
  return defineCodec({
    ...boundsOf(inner),
    shape: { kind: "transform", inner, decode, encode },
    parts: [{ node: inner }],
    read(input) {
      const value = call(decode, inner.read(input));
      assertIntact(input);
      return value;
    },
    write: (output, value) => inner.write(output, call(encode, value)),
    emitRead(code) {
      const value = code.local(`${code.use(decode)}(${code.read(inner)})`);
      code.require(INTACT);
      return value;
    },
    emitWrite: (code, value) => code.write(inner, code.local(`${code.use(encode)}(${value})`)),
  });
}
