import { CodecError } from "../codec-error.ts";
import { show } from "./fault.ts";

export type ByteOrder = "little" | "big";

/** Options for encoding. */
export interface EncodeOptions<Order extends ByteOrder | undefined = ByteOrder | undefined> {
  /** The order of every multi-byte number that has none of its own. */
  readonly order?: Order;
  /** How deep `lazy` and `custom` codecs may nest. The default is 256. */
  readonly maxDepth?: number | undefined;
}

/** Options for decoding. */
export interface DecodeOptions<Order extends ByteOrder | undefined = ByteOrder | undefined>
  extends EncodeOptions<Order> {
  /** The most bytes that may be read. */
  readonly budget?: number | undefined;
  /** `false` reads checksums without comparing them. */
  readonly verifyChecksums?: boolean | undefined;
}

export const DEFAULT_MAX_DEPTH = 256;

export function checkOrder(order: unknown): ByteOrder | undefined {
  if (order === undefined || order === "little" || order === "big") return order;
  throw new CodecError("invalid-value", `order must be "little" or "big", got ${show(order)}`);
}

/** Checks an offset, count or size that a caller passed. */
export function checkCount(name: string, count: unknown): number {
  if (Number.isSafeInteger(count) && (count as number) >= 0) return count as number;
  throw new CodecError("out-of-range", `${name} must be an integer from 0 up, got ${show(count)}`);
}

/** Checks an optional limit, which may be `Infinity`. */
export function checkLimit(name: string, limit: unknown, fallback: number): number {
  return limit === undefined ? fallback : limit === Infinity ? limit : checkCount(name, limit);
}
