import { CodecError } from "../codec-error.ts";
import { countOf, publish } from "./fault.ts";
import { Input } from "./input.ts";
import { copyOf, toBytes } from "./memory.ts";
import type { CodecNode } from "./node.ts";
import {
  checkCount,
  checkLimit,
  checkOrder,
  DEFAULT_MAX_DEPTH,
  type DecodeOptions,
  type EncodeOptions,
} from "./options.ts";
import { GrowingOutput, Output } from "./output.ts";
import { interpretValue, readValue, writeValue } from "./run.ts";

// The general form of each method of a codec. `retry` says that generated code has just failed.

const SCRATCH_SIZE = 4096;
const MAX_KEPT_SCRATCH = 1 << 20;

/** Taken while in use, so that a callback which encodes gets a buffer of its own. */
let spare: Output | undefined;

export function decode(
  node: CodecNode,
  source: unknown,
  options?: DecodeOptions,
  retry?: boolean,
): unknown {
  const input = new Input(toBytes(source), 0, options);
  const { length } = input.bytes;
  const value = (retry ? interpretValue : readValue)(node, input);
  const offset = input.pos;
  if (offset === length) return value;
  throw new CodecError("trailing-bytes", `${countOf(length - offset)} left over`, { offset });
}

export function decodeAt(
  node: CodecNode,
  source: unknown,
  offset: number = 0,
  options?: DecodeOptions,
  retry?: boolean,
): { value: unknown; end: number } {
  const input = new Input(toBytes(source), checkCount("offset", offset), options);
  return { value: (retry ? interpretValue : readValue)(node, input), end: input.pos };
}

export function encode(
  node: CodecNode,
  value: unknown,
  options?: EncodeOptions,
  retry?: boolean,
): Uint8Array {
  const output = takeScratch();
  const length = write(node, output, 0, value, options, retry);
  const { bytes } = output;
  // One large field grows the buffer to just its size, and then needs no second copy.
  if (length === bytes.length) return bytes;
  keepScratch(output);
  try {
    return copyOf(bytes, 0, length);
  } catch (thrown) {
    throw publish(thrown, 0);
  }
}

export function encodeInto(
  node: CodecNode,
  value: unknown,
  target: unknown,
  offset: number = 0,
  options?: EncodeOptions,
  retry?: boolean,
): number {
  const output = new Output(toBytes(target));
  return write(node, output, checkCount("offset", offset), value, options, retry);
}

export function sizeOf(node: CodecNode, value: unknown, options?: EncodeOptions): number {
  if (node.size !== undefined) return node.size;
  const output = takeScratch();
  // Byte order moves bytes but does not change their number, so either will do.
  const length = write(node, output, 0, value, { ...options, order: options?.order ?? "big" });
  keepScratch(output);
  return length;
}

function write(
  node: CodecNode,
  output: Output,
  start: number,
  value: unknown,
  options: EncodeOptions | undefined,
  retry?: boolean,
): number {
  const order = checkOrder(options?.order);
  const depth = checkLimit("maxDepth", options?.maxDepth, DEFAULT_MAX_DEPTH);
  return writeValue(node, output, start, value, order, depth, retry ? null : undefined);
}

function takeScratch(): Output {
  const output = spare ?? new GrowingOutput(new Uint8Array(SCRATCH_SIZE));
  spare = undefined;
  return output;
}

function keepScratch(output: Output): void {
  if (output.bytes.length <= MAX_KEPT_SCRATCH) spare = output;
}
