import type { ByteOrder } from "../engine/options.ts";
import type { AnyCodec } from "./facts.ts";
import type { InferFrom, WhenUsable } from "./gate.ts";

/** `Accepted` as a parameter that infers `C`, if `C` can be used by itself under `Order`. */
export type Standalone<C extends AnyCodec, Order, Accepted = C> =
  NoInfer<WhenUsable<C["~facts"]["needs"], Order, Accepted>> | InferFrom<C, C>;

/** A writer that was given an order can be switched to the other one. */
export type WriterOrder<Given> = Given extends ByteOrder ? ByteOrder : undefined;
