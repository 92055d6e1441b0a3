import { CodecError } from "../codec-error.ts";
import type { DecodeResult } from "../types/codec.ts";
import { countOf } from "./fault.ts";
import { Input } from "./input.ts";
import { toBytes } from "./memory.ts";
import { BORROWS, type CodecNode, OPAQUE } from "./node.ts";
import {
  checkCount,
  checkLimit,
  checkOrder,
  DEFAULT_MAX_DEPTH,
  type DecodeOptions,
  type EncodeOptions,
} from "./options.ts";
import { GrowingOutput, Output } from "./output.ts";
import { readValue, writeValue } from "./run.ts";

/** The general form of a codec's method. `retry` says that generated code has just failed. */
export type Method = (node: CodecNode, retry: boolean, ...args: never[]) => unknown;

const SCRATCH_SIZE = 4096;
const MAX_KEPT_SCRATCH = 0x100000;

/** Taken while in use, so that a callback which encodes gets a buffer of its own. */
let spare: Output | undefined;

export function decode(
  node: CodecNode,
  retry: boolean,
  source: unknown,
  options?: DecodeOptions,
): unknown {
  const input = new Input(toBytes(source), 0, options);
  const { length } = input.bytes;
  const value = readValue(node, input, retry);
  const offset = input.pos;
  if (offset === length) return value;
  throw new CodecError("trailing-bytes", `${countOf(length - offset)} left over`, { offset });
}

export function decodeAt(
  node: CodecNode,
  retry: boolean,
  source: unknown,
  offset: number = 0,
  options?: DecodeOptions,
): unknown {
  const input = new Input(toBytes(source), checkCount("offset", offset), options);
  return { value: readValue(node, input, retry), end: input.pos };
}

export function safeDecode(
  node: CodecNode,
  retry: boolean,
  source: unknown,
  options?: DecodeOptions,
): DecodeResult<unknown> {
  try {
    return { ok: true, value: decode(node, retry, source, options) };
  } catch (error) {
    return { ok: false, error: error as CodecError };
  }
}

export function encode(
  node: CodecNode,
  retry: boolean,
  value: unknown,
  options?: EncodeOptions,
): Uint8Array {
  return (
    node.encodeWhole?.(value, checkOrder(options?.order)) ??
    withScratch(node, retry, value, options, undefined, (bytes, length, whole) =>
      whole ? bytes : bytes.slice(0, length),
    )
  );
}

export function encodeInto(
  node: CodecNode,
  retry: boolean,
  value: unknown,
  target: unknown,
  offset: number = 0,
  options?: EncodeOptions,
): number {
  const bytes = toBytes(target);
  checkCount("offset", offset);
  // Borrowed bytes may be views of the target. A `custom` codec must see its true position.
  if ((node.traits & (BORROWS | OPAQUE)) === BORROWS) {
    try {
      const staged = encode(node, retry, value, options);
      bytes.set(staged, offset);
      return offset + staged.length;
    } catch {
      // Writing in place fails too, and its error has the right field and offset.
    }
  }
  return write(node, retry, new Output(bytes), offset, value, options);
}

export function sizeOf(
  node: CodecNode,
  retry: boolean,
  value: unknown,
  options?: EncodeOptions,
): number {
  // Byte order moves bytes but does not change their number, so either will do.
  return node.size ?? withScratch(node, retry, value, options, "big", (_bytes, length) => length);
}

function write(
  node: CodecNode,
  retry: boolean,
  output: Output,
  start: number,
  value: unknown,
  options: EncodeOptions | undefined,
  anyOrder?: "big",
): number {
  const depth = checkLimit("maxDepth", options?.maxDepth, DEFAULT_MAX_DEPTH);
  return writeValue(
    node,
    output,
    start,
    value,
    checkOrder(options?.order) ?? anyOrder,
    depth,
    retry,
  );
}

/** Encodes into reusable memory, and lets `use` have it. If it is `whole`, `use` may keep it. */
function withScratch<Result>(
  node: CodecNode,
  retry: boolean,
  value: unknown,
  options: EncodeOptions | undefined,
  anyOrder: "big" | undefined,
  use: (bytes: Uint8Array, length: number, whole: boolean) => Result,
): Result {
  const output = spare ?? new GrowingOutput(SCRATCH_SIZE);
  const { bytes: own, view } = output;
  spare = undefined;
  const length = write(node, retry, output, 0, value, options, anyOrder);
  const { bytes } = output;
  // One large field grows the buffer to just its size, and then needs no second copy.
  const whole = bytes !== own && length === bytes.length;
  if (whole || length > MAX_KEPT_SCRATCH) {
    output.bytes = own;
    output.view = view;
  }
  spare = output;
  return use(bytes, length, whole);
}
