import { type ByteOrder, CodecError } from "@bytefit/core";
import { nativeOrder as hostOrder, show } from "@bytefit/core/protocol";

/** The byte order of the machine that runs this code. */
export const nativeOrder: ByteOrder = hostOrder;

/** The other byte order. */
export function opposite<Order extends ByteOrder>(
  order: Order,
): Order extends "big" ? "little" : "big";
export function opposite(order: ByteOrder): ByteOrder {
  if (order === "big") return "little";
  if (order === "little") return "big";
  throw new CodecError("invalid-value", `order must be "little" or "big", got ${show(order)}`);
}
