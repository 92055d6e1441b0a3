import { nodeOf } from "../codec.ts";
import { CodecError } from "../codec-error.ts";
import { Fault, foreignFault, locate, publish } from "../engine/fault.ts";
import type { Input } from "../engine/input.ts";
import { toBytes } from "../engine/memory.ts";
import type { CodecNode } from "../engine/node.ts";
import { type ByteOrder, checkOrder } from "../engine/options.ts";
import type { Output } from "../engine/output.ts";
import { holdToBudget } from "../engine/region.ts";
import { assertSelfContained, descend } from "../kinds/lazy.ts";
import { bytesLeft } from "../kinds/length.ts";
import type { LentCursor } from "./reader.ts";

/**
 * Lends a decoding or encoding to a user's function. The function sees faults as `CodecError`s
 * and may catch them; one that it lets out goes on as the fault that it was.
 */
export class Loan<State extends Input | Output> {
  #open = true;
  #last: { readonly error: CodecError; readonly fault: Fault } | undefined;

  constructor(protected readonly state: State) {}

  get position(): number {
    return this.state.pos;
  }

  get order(): ByteOrder | undefined {
    return this.state.order;
  }

  set order(order: ByteOrder | undefined) {
    this.attempt(() => {
      this.state.order = checkOrder(order);
    });
  }

  /** Runs the user's function, and then takes the state back. */
  during<Result>(use: () => Result): Result {
    const { order } = this.state;
    try {
      return use();
    } catch (thrown) {
      throw this.#last && thrown === this.#last.error ? this.#last.fault : foreignFault(thrown);
    } finally {
      this.#open = false;
      this.state.order = order;
    }
  }

  /** Runs one step for the function. If it fails, the state is put back as it was. */
  protected attempt<Result>(step: () => Result): Result {
    if (!this.#open)
      throw new CodecError("invalid-value", "a custom codec's function has already returned");
    const { bytes, ...before } = this.state;
    try {
      return step();
    } catch (thrown) {
      Object.assign(this.state, before);
      // Under generated code the fault may be of another kind, which the function could act on.
      const { bridge } = this.state as Partial<Input>;
      if (bridge) bridge.missed = true;
      const fault = locate(thrown, before.pos);
      this.#last = { fault, error: publish(fault, before.pos) };
      throw this.#last.error;
    }
  }
}

/** The cursor behind the `Reader` of a `custom` codec. */
export class InputLoan extends Loan<Input> implements LentCursor {
  /** Where the position would be if every byte that was read had followed the one before. */
  #reached: number;

  constructor(input: Input) {
    super(input);
    this.#reached = input.pos;
    // A failed step puts back only the fields that there were.
    input.region ??= undefined;
  }

  get bytes(): Uint8Array {
    return this.state.bytes;
  }

  remaining(): number {
    return this.attempt(() => bytesLeft(this.state));
  }

  room(): number {
    return Math.min(this.remaining(), this.state.budgetEnd - this.#reached);
  }

  regionStarts(): number[] {
    return this.attempt(() => {
      this.#needWholeState();
      const starts: number[] = [];
      for (let region = this.state.region; region; region = region.parent) {
        if (region.start !== undefined) starts.unshift(region.start);
      }
      return starts;
    });
  }

  read(node: CodecNode, advance: boolean): unknown {
    const { state } = this;
    return this.attempt(() => {
      const start = state.pos;
      const value = this.#child(node);
      if (advance) this.#count(state.pos - start);
      else state.pos = start;
      return value;
    });
  }

  readAt(position: number, node: CodecNode): unknown {
    const { state } = this;
    return this.attempt(() => {
      this.#needWholeState();
      const { pos, end, inRegion } = state;
      state.end = Math.min(state.region?.outerEnd ?? end, state.budgetEnd);
      state.inRegion = false;
      state.take(position - pos);
      const value = descend(state, () => this.#child(node));
      const count = state.pos - position;
      Object.assign(state, { pos, end, inRegion });
      this.#count(count);
      return value;
    });
  }

  take(count: number): number {
    return this.attempt(() => {
      const start = this.state.take(count);
      this.#count(count);
      return start;
    });
  }

  seek(position: number): void {
    this.attempt(() => {
      if (position < this.position) this.#needWholeState();
      this.state.take(position - this.position);
    });
  }

  /** Takes from the budget whatever was read beyond the distance moved. */
  settle(): void {
    const { state } = this;
    state.budgetEnd -= Math.max(this.#reached - state.pos, 0);
    holdToBudget(state, state.pos);
  }

  #child(node: CodecNode): unknown {
    assertSelfContained(node, this.state.order, "custom");
    return this.state.child(undefined, node);
  }

  #count(bytes: number): void {
    holdToBudget(this.state, this.#reached + bytes);
    this.#reached += bytes;
  }

  /** Leaves the message to the interpreter, even if the user's function catches the fault. */
  #needWholeState(): void {
    if (this.state.bridge)
      throw new Fault("invalid-value", "this read starts again in the interpreter");
  }
}

/** The writer of a `custom` codec. */
export class OutputLoan extends Loan<Output> {
  write(codec: unknown, value: unknown): this {
    const node = nodeOf(codec);
    this.attempt(() => {
      assertSelfContained(node, this.state.order, "custom");
      node.write(this.state, value);
    });
    return this;
  }

  writeBytes(source: unknown): this {
    const bytes = toBytes(source);
    this.attempt(() => {
      const start = this.state.take(bytes.length);
      this.state.bytes.set(bytes, start);
    });
    return this;
  }
}
