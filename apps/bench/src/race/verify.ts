import { isDeepStrictEqual } from "node:util";
import type { Entry } from "./contender.ts";
import type { Direction, Example } from "./workloads.ts";

export function nativeValue<Value>(entry: Entry<Value>, value: Value): unknown {
  return entry.native ? entry.native(value) : value;
}

/** Throws unless the entry turns each example's bytes into its value, or the reverse. */
export function verify<Value>(
  entry: Entry<Value>,
  direction: Direction,
  examples: readonly Example<Value>[],
): void {
  for (const [index, { value, bytes }] of examples.entries()) {
    const native = nativeValue(entry, value);
    if (direction === "decode") {
      if (isDeepStrictEqual(entry.decode?.(bytes), native)) continue;
      throw new Error(`example ${index} decodes to another value`);
    }
    const result = entry.encode?.(native as never);
    if (isDeepStrictEqual(entry.written?.() ?? result, bytes)) continue;
    throw new Error(`example ${index} encodes to other bytes`);
  }
}
