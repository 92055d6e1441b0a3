import type { EncodeOptions } from "@bytefit/core";
import type { MaybeOrder } from "@bytefit/core/protocol";

/** Options for a `HeapWriter`. */
export interface HeapWriterOptions<Order extends MaybeOrder = MaybeOrder>
  extends EncodeOptions<Order> {
  /** The bytes to allocate at the start; at least 8 are. */
  readonly capacity?: number | undefined;
  /** The length past which a write fails with `limit`. There is none by default. */
  readonly maxSize?: number | undefined;
}
