import { nodeOf } from "./codec.ts";
import { formatPath } from "./codec-error.ts";
import { schemaError, show } from "./engine/fault.ts";
import { BIGINT, BOOL, type CodecNode, FLOAT, pathTo, SIGNED } from "./engine/node.ts";
import type { ByteOrder } from "./engine/options.ts";
import { type Ordered, withOrder } from "./kinds/order.ts";
import { struct } from "./kinds/struct.ts";
import type { AnyCodec, Trait } from "./types/facts.ts";
import type { InferFrom, MaybeOrder } from "./types/gate.ts";
import type { Permitted, PermittedFields } from "./types/profile.ts";
import type { Entries, Fields, StructOf } from "./types/struct.ts";

/** What a wire format is called, and what it can't carry. */
export interface ProfileOptions<
  Name extends string,
  Forbidden extends Trait,
  Order extends MaybeOrder,
> {
  readonly name: Name;
  /** The order of every number in its definitions that has none of its own. */
  readonly order?: Order;
  readonly forbid: readonly Forbidden[];
}

/** The rules of a wire format, applied to definitions. */
export interface Profile<
  Name extends string = string,
  Forbidden extends Trait = never,
  Order extends MaybeOrder = undefined,
> {
  readonly name: Name;
  readonly order: Order;
  readonly forbid: readonly Forbidden[];

  /** Like `struct`, but a field that the format can't carry does not compile. */
  struct<F extends Fields | Entries<Key>, Key extends string = string>(
    fields: NoInfer<PermittedFields<F, Name, Forbidden>> | InferFrom<F, F>,
  ): UnderProfile<StructOf<F>, Order>;

  /** Holds any codec to the rules, and gives it the profile's byte order. */
  check<C extends AnyCodec>(
    codec: NoInfer<Permitted<C, Name, Forbidden, "">> | InferFrom<C, C>,
  ): UnderProfile<C, Order>;
}

type UnderProfile<C extends AnyCodec, Order> = Order extends ByteOrder ? Ordered<C> : C;

function detectorOf(trait: Trait): (node: CodecNode) => unknown {
  if (trait === "variable-size") return (node) => node.size === undefined;
  const bit = new Map(
    Object.entries({ signed: SIGNED, float: FLOAT, bigint: BIGINT, bool: BOOL }),
  ).get(trait);
  if (!bit) throw schemaError(`a profile can't forbid ${show(trait)}`);
  return (node) => node.traits & bit;
}

/**
 * The rules of a wire format: its byte order, and the kinds of field it has no place for.
 *
 * @example
 * const sv2 = profile({ name: "Stratum V2", order: "little", forbid: ["signed"] });
 * sv2.struct({ delta: i32 }); // Stratum V2 does not support signed fields: delta
 */
export function profile<
  Name extends string,
  Forbidden extends Trait = never,
  Order extends MaybeOrder = undefined,
>(options: ProfileOptions<Name, Forbidden, Order>): Profile<Name, Forbidden, Order> {
  const { name, order, forbid }: ProfileOptions<string, Trait, MaybeOrder> = Object(options);
  if (typeof name !== "string" || !Array.isArray(forbid)) {
    throw schemaError("a profile needs a name and a list of what it forbids");
  }
  if (order !== undefined && order !== "little" && order !== "big") {
    throw schemaError(`order must be "little" or "big", got ${show(order)}`);
  }
  const rules = forbid.map((trait) => ({ trait, detect: detectorOf(trait) }));

  function enforce(node: CodecNode): void {
    for (const { trait, detect } of rules) {
      if (!detect(node)) continue;
      const path = pathTo(node, detect);
      const where = path.length ? `: ${formatPath(path)}` : "";
      throw schemaError(`${name} does not support ${trait} fields${where}`, path);
    }
  }

  function check(codec: AnyCodec): AnyCodec {
    enforce(nodeOf(codec));
    return order ? withOrder(codec, order) : codec;
  }

  return Object.freeze({
    name,
    order,
    forbid: Object.freeze([...forbid]),
    check,
    struct: (fields: Fields) => check(struct(fields)),
  }) as never;
}
