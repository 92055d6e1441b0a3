import type { Scope } from "../refs/contract.ts";
import { Input } from "./input.ts";
import type { CodecNode } from "./node.ts";
import type { ByteOrder } from "./options.ts";
import type { Output } from "./output.ts";
import { shared } from "./shared.ts";

/** In `mode`: compare checksums. */
export const VERIFY = 1;
/** In `mode`: `e` is a budget's end or a stream's end so far, not the end of the message. */
export const PARTIAL = 2;

/** Leaves where it stopped, or -1, in `shared.end`. */
export type CompiledRead = (b: Uint8Array, p: number, e: number, d: number, m: number) => unknown;
/** Returns where it stopped, or -1. */
export type CompiledWrite = (b: Uint8Array, p: number, v: unknown, w: Output, d: number) => number;

/** Above this weight a node's larger parts become functions of their own, which V8 can optimise. */
const INLINE_WEIGHT = 64;
const MAX_SOURCE_LENGTH = 4e6;

/**
 * Builds the source of one function. Emitted code can rely on these variables:
 *
 * - `b`, the bytes, and `p`, the position in them, which it advances
 * - `d`, the depth left
 * - when reading: `e`, where to stop, and `m`, the mode
 * - when writing: `w`, the `Output`, named through {@link Generator.output}
 *
 * It only decides "fine" or "not fine": `break fail`, like any exception, means "not fine".
 * A user's text enters it only through `JSON.stringify`; everything else goes through `use`.
 */
export class Generator {
  source = "";
  /** Whether the bounds of the node being emitted have been checked already. */
  covered = false;
  /** Whether the target can grow, so that lack of room is not yet a failure. */
  growable = true;
  usesOutput = false;
  scope: Scope<string> | undefined;
  #constants = new Map<unknown, string>();
  #functions = "";
  #names = 0;
  #parentWeight = 0;

  constructor(
    readonly writing: boolean,
    public order: ByteOrder | undefined,
  ) {}

  line(statement: string): void {
    this.source += `${statement}\n`;
    if (this.source.length > MAX_SOURCE_LENGTH) throw new RangeError();
  }

  /** A name by which generated code can reach a run-time value. */
  use(value: unknown): string {
    if (!this.#constants.has(value)) this.#constants.set(value, `c${this.#constants.size}`);
    return this.#constants.get(value) as string;
  }

  /** Declares a variable and returns its name. */
  local(initial: string | number = "undefined"): string {
    const name = `v${this.#names++}`;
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
    if (!this.writing) this.require(`${count}<=e-p`);
    else if (!this.growable) this.require(`${count}<=b.length-p`);
    else this.line(`if(${count}>b.length-p)b=w.grow(p,${count});`);
  }

  /** Emits a read of `node` and returns the variable that holds its value. */
  read(node: CodecNode, covered: boolean = this.covered): string {
    if (!node.emitRead || this.#standsAlone(node)) return this.callRead(() => node);
    return this.#inline(node, covered, node.emitRead);
  }

  /** Emits a write of the variable `value`. */
  write(node: CodecNode, value: string, covered: boolean = this.covered): void {
    const { emitWrite } = node;
    if (!emitWrite || this.#standsAlone(node)) this.callWrite(() => node, value);
    else this.#inline(node, covered, () => emitWrite(this, value));
  }

  /** Reads through a function of its own, made on first need. The node can have no free refs. */
  callRead(resolve: () => CodecNode, depth: string = "d"): string {
    const value = this.local(`${this.#late(resolve, compileRead)}(b,p,e,${depth},m)`);
    this.require(`(p=${this.use(shared)}.end)>=0`);
    return value;
  }

  callWrite(resolve: () => CodecNode, value: string, depth: string = "d"): void {
    const call = `${this.#late(resolve, compileWrite)}(b,p,${value},${this.output()},${depth})`;
    this.require(`(p=${call})>=0`);
    this.line("b=w.bytes;");
  }

  /** Turns `wrap(body)` into a function, or gives `null` where that is not possible. */
  build<Built>(emit: () => void, wrap: (body: string) => string): Built | null {
    try {
      emit();
      const source = wrap(`fail:try{\n${this.source}}catch{}`);
      const names = [...this.#constants.values()];
      // The count keeps V8 from pooling its type feedback for equal sources.
      return new Function(
        "c",
        `"use strict";const[${names}]=c;${this.#functions}return(${source})//${shared.generated++}`,
      )([...this.#constants.keys()]);
    } catch (thrown) {
      // A RangeError means that this one definition is too large. Anything else is a refusal.
      shared.blocked ||= !(thrown instanceof RangeError);
      return null;
    }
  }

  #late(
    resolve: () => CodecNode,
    compile: (node: CodecNode, order?: ByteOrder) => unknown,
  ): string {
    const { order } = this;
    const name = `f${this.#names++}`;
    this.#functions += `let ${name};`;
    return `(${name}??=${this.use(() => compile(resolve(), order))}())`;
  }

  #standsAlone({ weight, refs }: CodecNode): boolean {
    const whole = this.#parentWeight;
    return whole > INLINE_WEIGHT && weight > 4 && weight < whole * 0.75 && !refs.length;
  }

  #inline<Result>(node: CodecNode, covered: boolean, emit: (code: Generator) => Result): Result {
    const outerCovered = this.covered;
    const outerWeight = this.#parentWeight;
    this.covered = covered;
    if (node.size) this.need(node.size);
    this.covered = node.size !== undefined;
    this.#parentWeight = node.weight;
    const result = emit(this);
    this.covered = outerCovered;
    this.#parentWeight = outerWeight;
    return result;
  }
}

/** Where a node keeps its generated function for a direction and an order. */
export function slotOf(writing: boolean, order: ByteOrder | undefined): number {
  return (order === undefined ? 0 : order === "big" ? 2 : 4) + (writing ? 1 : 0);
}

export function compileRead(node: CodecNode, order?: ByteOrder): CompiledRead | null {
  const code = new Generator(false, order);
  const end = `${code.use(shared)}.end`;
  return cached(node, slotOf(false, order), () =>
    node.emitRead
      ? code.build(
          () => code.line(`const v=${code.read(node)};${end}=p;return v;`),
          (body) => `function(b,p,e,d,m){${body}${end}=-1}`,
        )
      : interpretRead(node, order),
  );
}

export function compileWrite(node: CodecNode, order?: ByteOrder): CompiledWrite | null {
  const code = new Generator(true, order);
  return cached(node, slotOf(true, order), () =>
    node.emitWrite
      ? code.build(
          () => {
            code.write(node, "v");
            code.line("return p;");
          },
          (body) => `function(b,p,v,w,d){${body}return -1}`,
        )
      : interpretWrite(node, order),
  );
}

function cached<Compiled>(node: CodecNode, slot: number, make: () => Compiled): Compiled | null {
  if (node.compiled[slot] === undefined && !shared.blocked) node.compiled[slot] = make();
  return (node.compiled[slot] ?? null) as Compiled | null;
}

/** The interpreter, behind the calling convention of generated code. */
function interpretRead(node: CodecNode, order: ByteOrder | undefined): CompiledRead {
  return (bytes, start, end, maxDepth, mode) => {
    const input = new Input(bytes, start, { order, maxDepth, verifyChecksums: !!(mode & VERIFY) });
    input.end = end;
    input.inRegion = !(mode & PARTIAL);
    input.open = true;
    try {
      const value = node.read(input);
      // Only a run that is interpreted from the start can keep count of empty items.
      shared.end = input.emptyItems ? -1 : input.pos;
      return value;
    } catch {
      shared.end = -1;
      return undefined;
    }
  };
}

function interpretWrite(node: CodecNode, order: ByteOrder | undefined): CompiledWrite {
  return (_bytes, start, value, output, depth) => {
    output.pos = start;
    output.order = order;
    output.depth = depth;
    try {
      node.write(output, value);
      return output.emptyItems ? -1 : output.pos;
    } catch {
      return -1;
    }
  };
}
