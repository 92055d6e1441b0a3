import { nodeOf } from "../codec.ts";
import { variantOf } from "../engine/compile.ts";
import { publish, schemaError } from "../engine/fault.ts";
import { Input } from "../engine/input.ts";
import { type ByteSource, toBytes } from "../engine/memory.ts";
import type { CodecNode } from "../engine/node.ts";
import { type ByteOrder, checkCount, checkOrder, type EncodeOptions } from "../engine/options.ts";
import { assertUsable } from "../engine/run.ts";
import { bareShape } from "../engine/shape.ts";
import type { AnyCodec } from "../types/facts.ts";
import type { MaybeOrder } from "../types/gate.ts";
import type { Standalone } from "../types/standalone.ts";
import type { View, Viewable } from "../types/view.ts";
import { accessOf } from "./access.ts";
import type { Access } from "./place.ts";

/** The accessors of each codec that has been viewed, by byte order. */
const prepared = /* @__PURE__ */ new WeakMap<CodecNode, Access[]>();

function prepare(node: CodecNode, order: ByteOrder | undefined): Access {
  if (node.size === undefined) {
    throw schemaError("a view needs a codec of fixed size: use decode and encodeInto for this one");
  }
  if (!["struct", "bitfield", "tuple", "array"].includes(bareShape(node).kind)) {
    throw schemaError("a view needs a struct, a bitfield, a tuple or an array");
  }
  try {
    assertUsable(node, order);
  } catch (thrown) {
    throw publish(thrown, 0);
  }
  return accessOf(node, order);
}

/**
 * A fixed-size struct that stays in `bytes`. Reading a field decodes just that field, and
 * assigning to it checks the value as `encode` does and writes just that field.
 *
 * @example
 * const header = view(be(struct({ id: u16, hops: u8 })), packet);
 * header.hops -= 1;
 */
export function view<C extends AnyCodec, Order extends MaybeOrder = undefined>(
  codec: Standalone<C, Order, Viewable<C>>,
  bytes: ByteSource,
  offset?: number,
  options?: Pick<EncodeOptions<Order>, "order">,
): View<C>;
export function view(
  codec: unknown,
  source: unknown,
  offset: number = 0,
  options?: EncodeOptions,
): unknown {
  const node = nodeOf(codec);
  const order = checkOrder(options?.order);
  let accesses = prepared.get(node);
  if (!accesses) prepared.set(node, (accesses = []));
  const access = (accesses[variantOf(false, order, undefined)] ??= prepare(node, order));

  const bytes = toBytes(source);
  const start = checkCount("offset", offset);
  if (node.minSize > bytes.length - start) {
    throw publish(new Input(bytes, start).shortOf(node.minSize), start);
  }
  return access.get({ bytes, start, parent: undefined, key: undefined }, start, undefined);
}
