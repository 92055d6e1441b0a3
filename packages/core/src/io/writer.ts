import { nodeOf } from "../codec.ts";
import { CodecError } from "../codec-error.ts";
import { type CompiledWrite, variantOf } from "../engine/compile.ts";
import { publish, rebase } from "../engine/fault.ts";
import { copyOf, toBytes, viewOf } from "../engine/memory.ts";
import { type CodecNode, GREEDY, OPAQUE } from "../engine/node.ts";
import {
  type ByteOrder,
  checkLimit,
  checkOrder,
  DEFAULT_MAX_DEPTH,
  type EncodeOptions,
} from "../engine/options.ts";
import { GrowingOutput, type Output } from "../engine/output.ts";
import { writeValue } from "../engine/run.ts";
import { shared } from "../engine/shared.ts";

const STAGING_SIZE = 64;

/** What both writers are made of: an output, a length, and writes that succeed or change nothing. */
export class WriterState {
  length = 0;
  #order: ByteOrder | undefined;
  /** The variant of generated code for that order. */
  #variant = 0;
  /** The codec of the last append under that order, and its generated function. */
  #lastCodec: unknown;
  #lastAppend: CompiledWrite | undefined;
  readonly #depth: number;
  #busy = false;
  #staging: Output | undefined;

  constructor(
    readonly output: Output,
    options: EncodeOptions | undefined,
  ) {
    this.order = options?.order;
    this.#depth = checkLimit("maxDepth", options?.maxDepth, DEFAULT_MAX_DEPTH);
  }

  get order(): ByteOrder | undefined {
    return this.#order;
  }

  set order(order: ByteOrder | undefined) {
    this.#order = checkOrder(order);
    this.#variant = variantOf(true, order, true);
    this.#lastCodec = this.#lastAppend = undefined;
  }

  /** Refuses a change from a getter or callback of the value that is being written. */
  assertIdle(): void {
    if (this.#busy) throw new CodecError("invalid-value", "the writer is in the middle of a write");
  }

  /** Writes at `start` and returns where the value ends. */
  write(start: number, codec: unknown, value: unknown): number {
    const append = codec === this.#lastCodec ? this.#lastAppend : this.#appenderOf(codec);
    // The common write, an append of a plain message, in as few steps as can be.
    if (!append || start !== this.length || this.#busy || !shared.active) {
      return this.#write(start, nodeOf(codec), value, false);
    }
    const { output } = this;
    this.#busy = true;
    const end = append(output.bytes, start, output.view, this.#depth, output, value);
    this.#busy = false;
    if (end < 0) return this.#write(start, nodeOf(codec), value, true);
    this.length = end;
    return end;
  }

  /** The generated function of a codec, if it has one that needs nothing done around it. */
  #appenderOf(codec: unknown): CompiledWrite | undefined {
    const node = nodeOf(codec);
    const compiled = node.compiled[this.#variant] as CompiledWrite | null | undefined;
    if (!compiled || node.traits & (GREEDY | OPAQUE)) return undefined;
    this.#lastCodec = codec;
    return (this.#lastAppend = compiled);
  }

  #write(start: number, node: CodecNode, value: unknown, retry: boolean): number {
    this.assertIdle();
    const end =
      start < this.length
        ? this.#overwrite(start, node, value)
        : this.#encode(this.output, start, node, value, retry);
    this.extend(start, end);
    return end;
  }

  /** Takes in what was written from `start` to `end`. A gap before it may hold old bytes. */
  extend(start: number, end: number): void {
    if (start > this.length) this.output.bytes.fill(0, this.length, start);
    if (end > this.length) this.length = end;
  }

  /** Copies bytes to `start` and returns where they end. */
  writeBytes(start: number, source: unknown): number {
    const bytes = toBytes(source);
    this.reserve(start, bytes.length);
    try {
      this.output.bytes.set(bytes, start);
    } catch (thrown) {
      throw publish(thrown, start);
    }
    this.extend(start, start + bytes.length);
    return start + bytes.length;
  }

  /** Makes sure of room for `count` bytes at `start`. */
  reserve(start: number, count: number): void {
    this.assertIdle();
    try {
      this.output.pos = start;
      this.output.take(count);
    } catch (thrown) {
      throw publish(thrown, start);
    }
  }

  view(): Uint8Array {
    return viewOf(this.output.bytes, 0, this.length);
  }

  copy(): Uint8Array {
    return copyOf(this.output.bytes, 0, this.length);
  }

  #encode(output: Output, start: number, node: CodecNode, value: unknown, retry?: boolean): number {
    this.#busy = true;
    try {
      return writeValue(node, output, start, value, this.#order, this.#depth, retry);
    } finally {
      this.#busy = false;
    }
  }

  /** Content is replaced only once the whole value has been encoded elsewhere. */
  #overwrite(start: number, node: CodecNode, value: unknown): number {
    this.#staging ??= new GrowingOutput(STAGING_SIZE);
    let count: number;
    try {
      count = this.#encode(this.#staging, 0, node, value);
    } catch (error) {
      throw rebase(error as CodecError, start);
    }
    this.reserve(start, count);
    const from = this.#staging.bytes;
    const to = this.output.bytes;
    for (let index = 0; index < count; index++) to[start + index] = from[index] as number;
    return start + count;
  }
}
