import { isCodec, nodeOf } from "../codec.ts";
import { countOf, expected, Fault, schemaError, show } from "../engine/fault.ts";
import { type Generator, PARTIAL } from "../engine/generator.ts";
import type { Input } from "../engine/input.ts";
import { type Bounds, type CodecNode, FLOAT, GREEDY, type Part, SIGNED } from "../engine/node.ts";
import type { Output } from "../engine/output.ts";
import { bareShape } from "../engine/shape.ts";
import { isRef } from "../refs/contract.ts";
import type { Rest } from "../types/length.ts";

/** As a length: everything up to the end of the input, or of the enclosing `sized` region. */
export const rest: Rest = /* @__PURE__ */ Object.freeze({ rest: true });

export function isRest(spec: unknown): spec is Rest {
  return (spec as Rest | undefined)?.rest === true;
}

/** The end of an array that `until` made. */
export interface Terminator {
  readonly kind: "until";
  /** A constant, which follows the items. */
  readonly node: CodecNode;
  readonly min: 0;
  readonly max: number;
}

/** Any of the four ways to give a length, behind one interface. */
export interface Length {
  readonly kind: "fixed" | "prefix" | "ref" | "rest";
  /** What holds the count: a prefix, or a ref, which takes no bytes. */
  readonly node: CodecNode | undefined;
  /** The least and the greatest count. */
  readonly min: number;
  readonly max: number;
  /** What it adds to the definition that has it. */
  readonly parts: readonly Part[];
  readonly traits: number;
  /** Reads the count. For `rest` that is the number of bytes left, not yet held to `max`. */
  read(input: Input): number;
  /** Checks the count and writes it, if it is held anywhere. */
  write(output: Output, count: number): void;
  /** Follows the content. */
  close(output: Output): void;
  /** Throws if the count is above `max`. */
  check(count: number): number;
  emitRead(code: Generator): string;
  /** Emits a read of a count of bytes, with the checks that it is allowed and that they are there. */
  emitByteCount(code: Generator): string;
  emitWrite(code: Generator, count: string): void;
  emitClose(code: Generator): void;
}

export function checkSize(size: unknown, role: string): number {
  if (Number.isSafeInteger(size) && (size as number) >= 0) return size as number;
  throw schemaError(`${role} must be an integer from 0 up, got ${show(size)}`);
}

/** How many bytes `rest` stands for. */
export function bytesLeft(input: Input): number {
  const left = input.end - input.pos;
  const unfinished = input.open || input.end < input.bytes.length;
  if (unfinished && !input.inRegion) {
    const fault = input.shortOf(left + 1);
    if (fault.code !== "limit") throw fault;
    throw new Fault("limit", `the rest is longer than the ${countOf(left)} left in the budget`);
  }
  return left;
}

/** The bounds of a sequence of `item`s, or of bytes. */
export function repeatBounds(
  length: Length | Terminator,
  item: Bounds = { size: 1, minSize: 1, maxSize: 1 },
): Bounds {
  const minSize = (length.node?.minSize ?? 0) + length.min * item.minSize;
  if (minSize > Number.MAX_SAFE_INTEGER)
    throw schemaError(`${minSize} bytes are too many to count`);
  return {
    size: length.kind === "fixed" && item.size !== undefined ? minSize : undefined,
    minSize,
    // Nothing, however often, is nothing: the product of 0 and Infinity must be 0.
    maxSize: (length.node?.maxSize ?? 0) + (length.max * item.maxSize || 0),
  };
}

/** Reads a caller's length argument. `unit` is what it counts, for messages. */
export function parseLength(spec: unknown, cap: unknown, unit: string = "byte"): Length {
  const fixed = typeof spec === "number" ? checkSize(spec, "a length") : undefined;
  const toEnd = isRest(spec);
  const node = fixed !== undefined || toEnd ? undefined : countNode(spec);
  const limit = cap === undefined || cap === Infinity ? Infinity : checkSize(cap, "max");
  if (fixed !== undefined && fixed > limit) throw schemaError(`the length ${fixed} is above max`);
  const shape = node && bareShape(node);
  const max = fixed ?? Math.min(limit, shape?.kind === "integer" ? Number(shape.max) : Infinity);
  const wide = shape?.kind === "integer" && typeof shape.max === "bigint";
  // Anything but an unsigned integer, such as another field or a transform, could give any value.
  const trusted = shape?.kind === "integer";

  function check(count: number): number {
    if (fixed !== undefined && count !== fixed) {
      throw new Fault("out-of-range", `expected ${countOf(fixed, unit)}, got ${count}`);
    }
    if (count <= max) return count;
    throw new Fault("out-of-range", `${countOf(count, unit)}, where the most is ${max}`);
  }

  return {
    kind: node ? (isRef(spec) ? "ref" : "prefix") : toEnd ? "rest" : "fixed",
    node,
    min: fixed ?? 0,
    max,
    parts: node ? [{ node }] : [],
    traits: toEnd ? GREEDY : 0,
    check,
    read(input) {
      if (!node) return fixed ?? bytesLeft(input);
      const count = toCount(node.read(input));
      if (count < 0) throw expected("a length from 0 up", count);
      return check(count);
    },
    write(output, count) {
      check(count);
      node?.write(output, count);
    },
    close(output) {
      if (toEnd && output.restEnd < 0) output.restEnd = output.pos;
    },
    emitRead(code) {
      if (toEnd) code.require(`!(m&${PARTIAL})`);
      if (!node) return code.local(fixed ?? "e-p");
      const held = code.read(node);
      const count = trusted && !wide ? held : code.local(`${code.use(toCount)}(${held})`);
      if (!trusted) code.require(`${count}>=0`);
      if (limit < Infinity) code.require(`${count}<=${limit}`);
      return count;
    },
    emitByteCount(code) {
      const count = this.emitRead(code);
      if (toEnd) code.require(`${count}<=${limit}`);
      else code.need(count);
      return count;
    },
    emitWrite(code, count) {
      if (fixed !== undefined) code.require(`${count}===${fixed}`);
      else if (limit < Infinity) code.require(`${count}<=${limit}`);
      if (node) code.write(node, count);
    },
    emitClose(code) {
      if (toEnd) code.line(`if(${code.output()}.restEnd<0)w.restEnd=p;`);
    },
  };
}

/** A bigint too large for a number rounds, but stays larger than any input. */
function toCount(value: unknown): number {
  if (typeof value === "bigint") return Number(value);
  if (Number.isInteger(value)) return value as number;
  throw expected("a whole number as the length", value);
}

function countNode(spec: unknown): CodecNode {
  if (isRef(spec)) return spec["~bind"]("length");
  if (!isCodec(spec)) {
    throw schemaError(
      `a length must be a number, an unsigned codec, a ref or rest, got ${show(spec)}`,
    );
  }
  const node = nodeOf(spec);
  if (node.traits & (SIGNED | FLOAT) || !COUNTING_KINDS.includes(bareShape(node).kind)) {
    throw schemaError("a length prefix must be an unsigned integer: use a codec such as u32");
  }
  return node;
}

const COUNTING_KINDS = ["integer", "transform", "aligned", "custom", "ordered"];
