import type { AnyCodec, Input } from "@bytefit/core";
import { assertUsable, nodeOf } from "@bytefit/core/protocol";
import { Arbitrary, type Random, Stream, stream, Value } from "fast-check";
import { draw, Flaw } from "./draw.ts";
import type { ArbitraryOptions } from "./options.ts";
import { Plan, underivable } from "./plan.ts";
import { Rejection, Source } from "./source.ts";
import { simpler, type Trace } from "./trace.ts";

/** The inputs of a codec. Each carries its trace as the context from which it shrinks. */
export class Inputs<Drawn> extends Arbitrary<Drawn> {
  readonly #plan: Plan;

  constructor(plan: Plan) {
    super();
    assertUsable(plan.root, "big");
    this.#plan = plan;
  }

  #drawFrom(source: Source): Value<Drawn> | Rejection {
    const plan = this.#plan;
    try {
      const { value } = draw(plan.root, {
        plan,
        source,
        draw,
        path: [],
        order: plan.order ?? "big",
        nesting: 0,
        room: Infinity,
        exact: false,
        holderAt(path) {
          throw new Rejection(`the ref to ${path.join(".")} names no field`);
        },
      });
      return new Value(value as Drawn, source.trace);
    } catch (thrown) {
      if (thrown instanceof Flaw) return new Value(thrown as Drawn, source.trace);
      if (thrown instanceof Rejection) return thrown;
      throw thrown;
    }
  }

  generate(random: Random): Value<Drawn> {
    const drawn = this.#drawFrom(new Source({ random }));
    if (!(drawn instanceof Rejection)) return drawn;
    throw underivable(drawn.path ?? [], `no valid value was found, as ${drawn.reason}`);
  }

  canShrinkWithoutContext(_value: unknown): _value is Drawn {
    return false;
  }

  shrink(_value: Drawn, context: unknown): Stream<Value<Drawn>> {
    if (!context) return Stream.nil();
    return stream(simpler(context as Trace))
      .map((trace) => this.#drawFrom(new Source({ trace })))
      .filter((drawn): drawn is Value<Drawn> => !(drawn instanceof Rejection));
  }
}

/**
 * A fast-check arbitrary of the values that `codec` encodes. It favours the edges, and every value
 * that it shrinks to is valid too.
 *
 * @example
 * fc.assert(fc.property(arbitrary(Order), (order) => Order.sizeOf(order) <= 1500));
 */
export function arbitrary<C extends AnyCodec>(
  codec: C,
  options: ArbitraryOptions = {},
): Arbitrary<Input<C>> {
  return new Inputs(new Plan(nodeOf(codec), options, false));
}
