import type { AnyCodec, Ordered } from "@bytefit/core";
import { nativeOrder, withOrder } from "@bytefit/core/protocol";

/** Makes big-endian everything in `codec` that has no byte order yet. */
export function be<C extends AnyCodec>(codec: C): Ordered<C> {
  return withOrder(codec, "big");
}

/** Makes little-endian everything in `codec` that has no byte order yet. */
export function le<C extends AnyCodec>(codec: C): Ordered<C> {
  return withOrder(codec, "little");
}

/** Gives this machine's byte order to everything in `codec` that has none yet. */
export function ne<C extends AnyCodec>(codec: C): Ordered<C> {
  return withOrder(codec, nativeOrder);
}
