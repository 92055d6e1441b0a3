import type { Scope } from "../refs/contract.ts";
import type { CodecNode } from "./node.ts";
import type { ByteOrder } from "./options.ts";
import { shared } from "./shared.ts";

/** In `m`: compare checksums. */
export const VERIFY = 1;
/** In `m`: `e` is a budget's end or a stream's end so far, not the end of the message. */
export const PARTIAL = 2;

const MAX_SOURCE_LENGTH = 4e6;

/**
 * Builds the source of one function. Emitted code can rely on these variables:
 *
 * - `b`, the bytes, and `p`, the position in them, which it advances
 * - `x`, a `DataView` of `b`, if {@link Generator.viewed}
 * - `d`, the depth left
 * - when reading: `e`, where to stop, and `m`, the mode
 * - when writing: `w`, the `Output`, named through {@link Generator.output}
 *
 * It only decides "fine" or "not fine": `break fail`, like any exception, means "not fine".
 * A user's text enters it only through `JSON.stringify`; everything else goes through `use`.
 */
export class Generator {
  source = "";
  /** Declarations that outlive a call. */
  statics = "";
  /** Whether the bounds of the node being emitted have been checked already. */
  covered = false;
  usesOutput = false;
  declare scope: Scope<string> | undefined;
  declare readonly writing: boolean;
  declare order: ByteOrder | undefined;
  /** Whether there is a `DataView`. It is the faster way in, once its making has been paid for. */
  declare viewed: boolean;
  /** Whether the target can grow, so that lack of room is not yet a failure. */
  declare readonly growable: boolean;
  #constants: unknown[] = [];

  constructor(writing: boolean, order: ByteOrder | undefined, viewed: boolean) {
    this.writing = writing;
    this.order = order;
    // Every target that can grow keeps a view.
    this.viewed = this.growable = viewed;
  }

  line(statement: string): void {
    if ((this.source += `${statement}\n`).length > MAX_SOURCE_LENGTH) throw new RangeError();
  }

  /** A name by which generated code can reach a run-time value. */
  use(value: unknown): string {
    const index = this.#constants.push(value) - 1;
    this.statics += `const c${index}=c[${index}];`;
    return `c${index}`;
  }

  /** Declares a variable and returns its name, which is unique because the source only grows. */
  local(initial?: string | number): string {
    const name = `v${this.source.length}`;
    this.line(`let ${name}=${initial};`);
    return name;
  }

  require(condition: string): void {
    this.line(`if(!(${condition}))break fail;`);
  }

  /** The name of the `Output`. */
  output(): string {
    this.usesOutput = true;
    return "w";
  }

  /** Makes sure that `count` bytes can be read or written at `p`. */
  need(count: string | number): void {
    if (this.covered) return;
    if (this.writing && this.growable) {
      this.line(`if(${count}>b.length-p)b=w.grow(p,${count}),x=w.view;`);
    } else this.require(`${count}<=${this.writing ? "b.length" : "e"}-p`);
  }

  /** Emits a read of `node` and returns the variable that holds its value. */
  read(node: CodecNode, covered?: boolean): string {
    return this.#enter(node, covered, () => node.emitRead(this));
  }

  /** Emits a write of the variable `value`. */
  write(node: CodecNode, value: string, covered?: boolean): void {
    this.#enter(node, covered, () => node.emitWrite(this, value));
  }

  /**
   * Makes a function that reads or writes `node`, or gives `null` where that is not possible.
   * `wrap` gets the body, which ends in `finish(value)` and falls through when not fine.
   */
  build<Built>(
    node: CodecNode,
    finish: (value: string) => string,
    wrap: (body: string) => string,
  ): Built | null {
    try {
      const value = this.writing ? (this.write(node, "v") as never) : this.read(node);
      // As `reaches` does.
      this.require("!p||b[p-1]>=0");
      this.line(finish(value));
      const source = wrap(`fail:try{${this.source}}catch{}`);
      // The count keeps V8 from pooling its type feedback for equal sources.
      return new Function("c", `${this.statics}return(${source})//${shared.generated++}`)(
        this.#constants,
      );
    } catch (thrown) {
      // A RangeError means that this one definition is too large. Anything else is a refusal.
      shared.blocked ||= !(thrown instanceof RangeError);
      return null;
    }
  }

  #enter<Result>(node: CodecNode, covered: boolean = this.covered, emit: () => Result): Result {
    const outer = this.covered;
    this.covered = covered;
    if (node.size) this.need(node.size);
    this.covered = node.size !== undefined;
    const result = emit();
    this.covered = outer;
    return result;
  }
}
