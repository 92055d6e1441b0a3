import { CodecError } from "../codec-error.ts";
import { countOf, publish } from "./fault.ts";
import { Input } from "./input.ts";
import { dataViewOf, WORTH_A_VIEW } from "./memory.ts";
import type { CodecNode } from "./node.ts";
import type { ByteOrder, DecodeOptions } from "./options.ts";
import { readValue } from "./run.ts";

/** What a `Reader` moves: over a whole input, or inside a decoding for a `custom` codec. */
export interface Cursor {
  readonly bytes: Uint8Array;
  readonly position: number;
  order: ByteOrder | undefined;
  /** The bytes up to the end. */
  remaining(): number;
  /** The bytes that may still be read, which a budget can make fewer. */
  room(): number;
  /** These three throw a `CodecError`, and then have moved nothing. */
  read(node: CodecNode, advance: boolean): unknown;
  take(count: number): number;
  seek(position: number): void;
}

/** A cursor over a whole input. Its budget is used up by reading, wherever it seeks. */
export class InputCursor implements Cursor {
  readonly bytes: Uint8Array;
  position = 0;
  order: ByteOrder | undefined;
  #budget: number;
  readonly #options: DecodeOptions;
  readonly #view: DataView | undefined;
  /** Kept from one read to the next. A read takes it, and one that fails does not give it back. */
  #spare: Input | undefined;

  constructor(bytes: Uint8Array, options: DecodeOptions | undefined) {
    const { order, budgetEnd, depth, verifyChecksums } = new Input(bytes, 0, options);
    this.bytes = bytes;
    this.order = order;
    this.#budget = budgetEnd;
    this.#options = { maxDepth: depth, verifyChecksums };
    this.#view = bytes.length > WORTH_A_VIEW ? dataViewOf(bytes, 0, bytes.length) : undefined;
  }

  remaining(): number {
    return Math.max(this.bytes.length - this.position, 0);
  }

  room(): number {
    return Math.min(this.remaining(), this.#budget);
  }

  read(node: CodecNode, advance: boolean): unknown {
    const input = this.#input();
    const value = readValue(node, input);
    this.#spare = input;
    if (advance) this.#advance(input.pos);
    return value;
  }

  take(count: number): number {
    const input = this.#input();
    try {
      const start = input.take(count);
      this.#spare = input;
      this.#advance(input.pos);
      return start;
    } catch (thrown) {
      throw publish(thrown, this.position);
    }
  }

  seek(position: number): void {
    if (position > this.bytes.length) {
      const reason = `the input has only ${countOf(this.bytes.length)}`;
      throw new CodecError("out-of-range", reason, { offset: position });
    }
    this.position = position;
  }

  #input(): Input {
    const { bytes, position } = this;
    const input = this.#spare ?? new Input(bytes, 0, this.#options);
    const budgetEnd = position + this.#budget;
    this.#spare = undefined;
    input.view = this.#view;
    input.pos = position;
    input.order = this.order;
    input.budgetEnd = budgetEnd;
    input.end = bytes.length;
    if (budgetEnd < input.end) input.end = budgetEnd;
    input.emptyItems = 0;
    return input;
  }

  #advance(position: number): void {
    this.#budget -= position - this.position;
    this.position = position;
  }
}
