import { Input } from "./input.ts";
import type { ByteOrder } from "./options.ts";

/**
 * An input over bytes just written, to see a value as decoding will give it. What was given may
 * lack derived fields, or have been rounded since.
 */
export function inputOverWritten(
  bytes: Uint8Array,
  start: number,
  end: number,
  maxDepth: number,
  order: ByteOrder | undefined,
  verifyChecksums: boolean,
): Input {
  const input = new Input(bytes, start, { order, maxDepth, verifyChecksums });
  input.end = end;
  input.inRegion = true;
  return input;
}
