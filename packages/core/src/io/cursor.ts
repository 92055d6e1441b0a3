import { CodecError } from "../codec-error.ts";
import { type CompiledRead, variantOf } from "../engine/compile.ts";
import { countOf, publish } from "../engine/fault.ts";
import { VERIFY } from "../engine/generator.ts";
import { Input } from "../engine/input.ts";
import { dataViewOf, WORTH_A_VIEW } from "../engine/memory.ts";
import type { CodecNode } from "../engine/node.ts";
import type { ByteOrder, DecodeOptions } from "../engine/options.ts";
import { readValue } from "../engine/run.ts";
import { shared } from "../engine/shared.ts";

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
  #order: ByteOrder | undefined;
  /** The variant of generated code for that order. */
  #variant = 0;
  #budget: number;
  readonly #maxDepth: number;
  readonly #verifyChecksums: boolean;
  readonly #view: DataView | undefined;

  constructor(bytes: Uint8Array, options: DecodeOptions | undefined) {
    const checked = new Input(bytes, 0, options);
    this.bytes = bytes;
    this.#view = bytes.length > WORTH_A_VIEW ? dataViewOf(bytes, 0, bytes.length) : undefined;
    this.order = checked.order;
    this.#budget = checked.budgetEnd;
    this.#maxDepth = checked.depth;
    this.#verifyChecksums = checked.verifyChecksums;
  }

  get order(): ByteOrder | undefined {
    return this.#order;
  }

  set order(order: ByteOrder | undefined) {
    this.#order = order;
    this.#variant = variantOf(false, order, this.#view);
  }

  remaining(): number {
    return Math.max(this.bytes.length - this.position, 0);
  }

  room(): number {
    return Math.min(this.remaining(), this.#budget);
  }

  read(node: CodecNode, advance: boolean): unknown {
    const { bytes, position } = this;
    const compiled = node.compiled[this.#variant] as CompiledRead | null | undefined;
    // The common read, which no budget cuts short, needs none of the interpreter's state.
    const direct =
      compiled && shared.active && position <= bytes.length && this.#budget >= bytes.length;
    if (direct) {
      const mode = this.#verifyChecksums ? VERIFY : 0;
      const value = compiled(bytes, position, this.#view, this.#maxDepth, bytes.length, mode);
      if (shared.end >= 0) {
        if (advance) this.#advance(shared.end);
        return value;
      }
    }
    return this.#read(node, advance, !!direct);
  }

  #read(node: CodecNode, advance: boolean, retry: boolean): unknown {
    const input = this.#input();
    const value = readValue(node, input, retry);
    if (advance) this.#follow(input);
    return value;
  }

  take(count: number): number {
    const input = this.#input();
    try {
      const start = input.take(count);
      this.#follow(input);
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
    const input = new Input(this.bytes, this.position, {
      order: this.#order,
      budget: this.#budget,
      maxDepth: this.#maxDepth,
      verifyChecksums: this.#verifyChecksums,
    });
    input.view = this.#view;
    return input;
  }

  /** A custom codec that reads bytes twice uses more of the budget than the distance it moves. */
  #follow({ budgetEnd, pos }: Input): void {
    this.#budget = budgetEnd - pos;
    this.position = pos;
  }

  #advance(position: number): void {
    this.#budget -= position - this.position;
    this.position = position;
  }
}
