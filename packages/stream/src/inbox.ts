import { type ByteOrder, CodecError } from "@bytefit/core";
import {
  type CodecNode,
  type CompiledRead,
  checkLimit,
  checkOrder,
  copyOf,
  countOf,
  DEFAULT_MAX_DEPTH,
  generated,
  PARTIAL,
  rebase,
  shared,
  VERIFY,
} from "@bytefit/core/protocol";
import { Backlog } from "./backlog.ts";
import { DEFAULT_MAX_MESSAGE_SIZE, EMPTY_MESSAGE, type StreamOptions } from "./options.ts";
import { Progress, ResumingInput } from "./resuming-input.ts";
import { surveyOf } from "./survey.ts";

/** What a read gives when it needs bytes that have not arrived. */
export const MORE: unique symbol = /* @__PURE__ */ Symbol("more");

/** The least that is copied to complete a message that spans chunks. */
const MIN_BRIDGE = 256;
/** Generated code can't resume, so it may go over a message's bytes only this many times more. */
const RESTARTS = 3;

/** A message that is still arriving. */
interface Pending {
  readonly node: CodecNode;
  readonly order: ByteOrder | undefined;
  readonly position: number;
  readonly progress: Progress;
  /** The least size that it can have. */
  size: number;
  /** The bytes that generated code has been through in vain. */
  wasted: number;
}

/** Reads values from bytes that arrive in pieces. A read that fails or needs more moves nothing. */
export class Inbox {
  readonly backlog: Backlog = new Backlog();
  /** Whether all bytes have arrived, so that no read gives `MORE`. */
  ended = false;
  order: ByteOrder | undefined;
  readonly #maxSize: number;
  readonly #maxDepth: number;
  readonly #verifyChecksums: boolean;
  #pending: Pending | undefined;

  constructor(options: StreamOptions | undefined) {
    this.order = checkOrder(options?.order);
    this.#maxSize = checkLimit("maxMessageSize", options?.maxMessageSize, DEFAULT_MAX_MESSAGE_SIZE);
    this.#maxDepth = checkLimit("maxDepth", options?.maxDepth, DEFAULT_MAX_DEPTH);
    this.#verifyChecksums = options?.verifyChecksums !== false;
  }

  /** The next value, or `MORE`. Throws a `CodecError` whose offset counts from the stream's start. */
  read(node: CodecNode, advance: boolean = true): unknown {
    const { backlog } = this;
    const { borrows, custom } = surveyOf(node);
    if (this.#pending && !this.#continues(this.#pending, node)) this.#pending = undefined;
    for (;;) {
      const missing = (this.#pending?.size ?? 0) - backlog.available;
      if (missing > 0 && backlog.extend(Math.max(missing, backlog.available, MIN_BRIDGE))) continue;
      if (missing > 0 && !this.ended) return MORE;
      if (borrows) backlog.lend();
      let value = custom ? MORE : this.#runGenerated(node, advance);
      if (value === MORE) value = this.#interpret(node, advance);
      if (value !== MORE) {
        this.#pending = undefined;
        return value;
      }
    }
  }

  /** Like `read`, for a loop that goes on until the bytes run out. */
  readMessage(node: CodecNode): unknown {
    const offset = this.backlog.position;
    const value = this.read(node);
    if (value === MORE || this.backlog.position > offset) return value;
    throw new CodecError("invalid-value", EMPTY_MESSAGE, { offset });
  }

  /** Appends every message that is complete. If one is faulty, `values` has those before it. */
  drain(node: CodecNode, values: unknown[]): void {
    while (this.backlog.available) {
      const value = this.readMessage(node);
      if (value === MORE) return;
      values.push(value);
      this.#drainGenerated(node, values);
    }
  }

  /** A copy of the next `count` bytes, or `MORE`. */
  readBytes(count: number): Uint8Array | typeof MORE {
    const { backlog } = this;
    if (count > this.#maxSize) throw this.#tooLarge(count, [], 0);
    backlog.extend(count - backlog.available);
    if (count > backlog.available) {
      if (this.ended) throw truncated(count, backlog.available, backlog.position);
      return MORE;
    }
    const copy = copyOf(backlog.bytes, backlog.start, count);
    backlog.advance(count);
    return copy;
  }

  /** Forgets all bytes. The next to arrive is at `position` in the stream. */
  restart(position: number): void {
    this.backlog.restart(position);
    this.#pending = undefined;
  }

  #continues(pending: Pending, node: CodecNode): boolean {
    return (
      pending.node === node &&
      pending.order === this.order &&
      pending.position === this.backlog.position
    );
  }

  /** Gives `MORE` whenever it has no value: the interpreter says why. */
  #runGenerated(node: CodecNode, advance: boolean): unknown {
    const { backlog } = this;
    const { bytes, view, start, end } = backlog;
    if (this.#pending) {
      if (this.#pending.wasted > RESTARTS * (end - start)) return MORE;
      this.#pending.wasted += end - start;
    }
    const compiled = generated<CompiledRead>(node, false, this.order, view);
    if (!compiled) return MORE;
    const stop = Math.min(end, start + this.#maxSize);
    const mode = (this.#verifyChecksums ? VERIFY : 0) | (this.ended && stop === end ? 0 : PARTIAL);
    const value = compiled(bytes, start, view, this.#maxDepth, stop, mode);
    if (shared.end < 0) return MORE;
    if (advance) backlog.advance(shared.end - start);
    return value;
  }

  /** The hot loop. It stops at the first message that is anything but whole and valid. */
  #drainGenerated(node: CodecNode, values: unknown[]): void {
    const { backlog } = this;
    const { borrows, custom } = surveyOf(node);
    if (custom) return;
    if (borrows) backlog.lend();
    const compiled = generated<CompiledRead>(node, false, this.order, backlog.view);
    if (!compiled) return;
    const { bytes, view, start, end } = backlog;
    const maxDepth = this.#maxDepth;
    const maxSize = Math.min(this.#maxSize, end);
    const mode = (this.#verifyChecksums ? VERIFY : 0) | PARTIAL;
    let position = start;
    while (position < end) {
      const stop = end - position > maxSize ? position + maxSize : end;
      const value = compiled(bytes, position, view, maxDepth, stop, mode);
      if (shared.end <= position) break;
      position = shared.end;
      values.push(value);
    }
    backlog.advance(position - start);
  }

  /** The message is an input by itself, so positions in it hold however its bytes are moved. */
  #interpret(node: CodecNode, advance: boolean): unknown {
    const { backlog, order } = this;
    const pending = this.#pending;
    const input = new ResumingInput(backlog.unread(), 0, {
      order,
      budget: this.#maxSize,
      maxDepth: this.#maxDepth,
      verifyChecksums: this.#verifyChecksums,
    });
    input.open = !this.ended;
    // Most messages are whole at the first attempt, which therefore keeps no log. The last starts
    // afresh, so that its error is the one that `decode` gives.
    if (pending && input.open) input.resume(pending.progress);
    this.#pending = undefined;

    let missing: number | undefined;
    try {
      const value = input.attempt(node);
      if (!input.shortage) {
        if (advance) backlog.advance(input.pos);
        return value;
      }
    } catch (thrown) {
      missing = this.#judge(thrown as CodecError, input);
    }
    const { position, available } = backlog;
    const next = pending ?? { node, order, position, progress: new Progress(), size: 0, wasted: 0 };
    next.size = available + (missing ?? input.shortage?.needed ?? 1);
    next.progress.searched = input.searched;
    // An attempt that stopped for another reason has not kept its place.
    this.#pending = input.shortage ? next : { ...next, progress: new Progress() };
    return MORE;
  }

  /** Throws the error as the stream's own, unless one more byte is needed to be sure of it. */
  #judge(error: CodecError, input: ResumingInput): number {
    const { excess } = input;
    if (error.code !== "limit" || excess === undefined) throw rebase(error, this.backlog.position);
    // A message that ends in `rest` may be of just the greatest size.
    const mayFit = excess === this.#maxSize + 1 && this.backlog.available === this.#maxSize;
    if (mayFit && input.open) return 1;
    throw this.#tooLarge(excess, error.path, error.offset);
  }

  #tooLarge(size: number, path: CodecError["path"], offset: number): CodecError {
    const reason = `the message takes at least ${countOf(size)}, but maxMessageSize is ${this.#maxSize}`;
    return new CodecError("limit", reason, { path, offset: this.backlog.position + offset });
  }
}

/** The error for wanting `count` bytes at `offset`, where the input ends after `left`. */
export function truncated(count: number, left: number, offset: number): CodecError {
  const reason = `needs ${countOf(count)}, ${left} left`;
  return new CodecError("truncated", reason, { offset, needed: count - left });
}
