import { codecOf, nodeOf } from "../codec.ts";
import { boundsOf, type CodecNode, defineNode, OPAQUE, UNORDERED } from "../engine/node.ts";
import type { ByteOrder } from "../engine/options.ts";
import type { Codec, CodecOf, Input } from "../types/codec.ts";
import type { AnyCodec, SizedLike } from "../types/facts.ts";

/** `C`, with a byte order for everything in it that had none. */
export type Ordered<C extends AnyCodec> = CodecOf<OrderedFacts<C>>;

export interface OrderedFacts<C extends AnyCodec, MoreNeeds extends string = never>
  extends SizedLike<C> {
  readonly value: C["~facts"]["value"];
  readonly input: Input<C>;
  readonly traits: C["~facts"]["traits"];
  readonly needs: Exclude<C["~facts"]["needs"], "order"> | MoreNeeds;
  readonly presence: C["~facts"]["presence"];
  readonly name: C["~facts"]["name"];
  readonly parts: C["~facts"]["parts"];
  readonly fields: OrderedFields<C["~facts"]["fields"]>;
  readonly offsets: C["~facts"]["offsets"];
}

type OrderedFields<F> = unknown extends F
  ? F
  : { [Key in keyof F]: F[Key] extends AnyCodec ? Ordered<F[Key]> : never };

/** Runs `action` while `state` has `order`. After a fault the state is not used again as it is. */
export function under<Result>(
  state: { order: ByteOrder | undefined },
  order: ByteOrder,
  action: () => Result,
): Result {
  const outer = state.order;
  state.order = order;
  const result = action();
  state.order = outer;
  return result;
}

function orderNode(inner: CodecNode, order: ByteOrder): CodecNode {
  return defineNode({
    ...boundsOf(inner),
    shape: { kind: "order", order, inner },
    parts: [{ node: inner }],
    hides: UNORDERED,
    omittable: inner.omittable,
    derivation: inner.derivation,
    settle: inner.settle,
    encodeWhole: (value) => inner.encodeWhole?.(value, order),
    read: (input) => under(input, order, () => inner.read(input)),
    write: (output, value) => under(output, order, () => inner.write(output, value)),
    emitRead: (code) => under(code, order, () => code.read(inner)),
    emitWrite: (code, value) => under(code, order, () => code.write(inner, value)),
  });
}

/** Gives `order` to everything in `codec` that has none. Its fields, taken out, keep that order. */
export function withOrder<C extends AnyCodec>(codec: C, order: ByteOrder): Ordered<C> {
  const inner = nodeOf(codec);
  if (!(inner.traits & (UNORDERED | OPAQUE))) return codec as never;
  return codecOf(orderNode(inner, order), () => {
    const fields = (codec as AnyCodec as Codec).fields as Record<string, AnyCodec> | undefined;
    return (
      fields &&
      Object.fromEntries(
        Object.entries(fields).map(([key, field]) => [key, withOrder(field, order)]),
      )
    );
  });
}
