import type { ByteOrder } from "../engine/options.ts";
import type { Infer, Input } from "./codec.ts";
import type { AnyCodec } from "./facts.ts";
import type { Unless, WhenUsable } from "./gate.ts";

/** `Accepted` as a parameter that infers `C`, if `C` can be used by itself under `Order`. */
export type Standalone<C extends AnyCodec, Order, Accepted = C> = NoInfer<
  WhenUsable<C["~facts"]["needs"], Order, Accepted>
> &
  InferWhole<C>;

/** Like `InferFrom`, but in an intersection, where a union of codecs is not taken apart. */
type InferWhole<C> = [C] extends [AnyCodec] ? unknown : C;

/**
 * What a writer takes for `C`. In a generic function the compiler can't see that a decoded value is
 * an input, so there it is let in by name. For a known codec this is just `Input<C>`.
 */
export type Writable<C extends AnyCodec> = NoInfer<
  Input<C> | Unless<C["~facts"]["name"], string, Infer<C>, never>
>;

/** A writer that was given an order can be switched to the other one. */
export type WriterOrder<Given> = Given extends ByteOrder ? ByteOrder : undefined;
