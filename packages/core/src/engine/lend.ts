import { nodeOf } from "../codec.ts";
import { CodecError } from "../codec-error.ts";
import { bytesLeft } from "../kinds/length.ts";
import type { Cursor } from "./cursor.ts";
import { type Fault, foreignFault, locate, publish } from "./fault.ts";
import type { Input } from "./input.ts";
import { toBytes } from "./memory.ts";
import type { CodecNode } from "./node.ts";
import { type ByteOrder, checkOrder } from "./options.ts";
import type { Output } from "./output.ts";
import { assertUsable } from "./run.ts";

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
      const fault = locate(thrown, before.pos);
      this.#last = { fault, error: publish(fault, before.pos) };
      throw this.#last.error;
    }
  }
}

/** The cursor behind the `Reader` of a `custom` codec. */
export class InputLoan extends Loan<Input> implements Cursor {
  get bytes(): Uint8Array {
    return this.state.bytes;
  }

  remaining(): number {
    return this.attempt(() => bytesLeft(this.state));
  }

  room(): number {
    return this.remaining();
  }

  read(node: CodecNode, advance: boolean): unknown {
    const { state } = this;
    return this.attempt(() => {
      const start = state.pos;
      assertUsable(node, state.order);
      const value = state.child(undefined, node);
      if (!advance) state.pos = start;
      return value;
    });
  }

  take(count: number): number {
    return this.attempt(() => this.state.take(count));
  }

  seek(position: number): void {
    this.take(position - this.position);
  }
}

/** The writer of a `custom` codec. */
export class OutputLoan extends Loan<Output> {
  write(codec: unknown, value: unknown): this {
    const node = nodeOf(codec);
    this.attempt(() => {
      assertUsable(node, this.state.order);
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
