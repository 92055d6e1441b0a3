import { Fault, publish } from "./fault.ts";
import {
  type CompiledRead,
  type CompiledWrite,
  compileRead,
  compileWrite,
  PARTIAL,
  slotOf,
  VERIFY,
} from "./generator.ts";
import type { Input } from "./input.ts";
import { type CodecNode, pathTo, UNORDERED } from "./node.ts";
import type { ByteOrder } from "./options.ts";
import type { Output } from "./output.ts";
import { shared } from "./shared.ts";

/** This many functions are generated at first use. Past that, start-up time matters more. */
const EAGER_FUNCTIONS = 32;
/** A message that may be larger than this is worth generating code for even once. */
const SMALL_MESSAGE = 0xffff;

/** What keeps `node` from being used by itself under `order`, if anything does. */
export function flawOf(node: CodecNode, order: ByteOrder | undefined): Fault | undefined {
  const use = node.refs[0];
  if (!use && (order || !(node.traits & UNORDERED))) return undefined;
  const fault = new Fault(
    "schema",
    use?.unbound ??
      "a multi-byte number has no byte order: wrap it in be() or le(), or pass { order }",
  );
  fault.path.push(...pathTo(node, (it) => (use ? it.refs.includes(use) : it.traits & UNORDERED)));
  return fault;
}

export function assertUsable(node: CodecNode, order: ByteOrder | undefined): void {
  const flaw = flawOf(node, order);
  if (flaw) throw flaw;
}

/** Whether to generate code for `node` now, rather than interpret it once more. */
export function isWorthGenerating(node: CodecNode): boolean {
  return (
    shared.active &&
    !shared.blocked &&
    (shared.jit === "eager" ||
      shared.generated < EAGER_FUNCTIONS ||
      node.maxSize > SMALL_MESSAGE ||
      // One use each way is free.
      node.coldUses > 1)
  );
}

/** The generated reader, if there is one or it is time to make one. */
export function readerOf(node: CodecNode, order: ByteOrder | undefined): CompiledRead | null {
  if (!shared.active) return null;
  const ready = node.compiled[slotOf(false, order)] as CompiledRead | null | undefined;
  return (
    ready ?? (isWorthGenerating(node) && !flawOf(node, order) ? compileRead(node, order) : null)
  );
}

export function writerOf(node: CodecNode, order: ByteOrder | undefined): CompiledWrite | null {
  if (!shared.active) return null;
  const ready = node.compiled[slotOf(true, order)] as CompiledWrite | null | undefined;
  return (
    ready ?? (isWorthGenerating(node) && !flawOf(node, order) ? compileWrite(node, order) : null)
  );
}

/** Reads one value at `input.pos` and moves past it. Throws a `CodecError`. */
export function readValue(node: CodecNode, input: Input): unknown {
  const { bytes, pos, end } = input;
  const compiled = readerOf(node, input.order);
  if (compiled && pos <= end) {
    const partial = input.open || end < bytes.length;
    const mode = (input.verifyChecksums ? VERIFY : 0) | (partial ? PARTIAL : 0);
    const value = compiled(bytes, pos, end, input.depth, mode);
    if (shared.end >= 0) {
      input.pos = shared.end;
      return value;
    }
  }
  return interpretValue(node, input);
}

/** {@link readValue}, by the interpreter alone. */
export function interpretValue(node: CodecNode, input: Input): unknown {
  const start = input.pos;
  const active = pause(node);
  try {
    assertUsable(node, input.order);
    input.take(0);
    return node.read(input);
  } catch (thrown) {
    throw publish(thrown, start);
  } finally {
    resume(active);
  }
}

/**
 * Writes one value at `start` and returns where it ends. Throws a `CodecError`.
 * Pass `compiled` as `null` to use the interpreter alone.
 */
export function writeValue(
  node: CodecNode,
  output: Output,
  start: number,
  value: unknown,
  order: ByteOrder | undefined,
  depth: number,
  compiled: CompiledWrite | null = writerOf(node, order),
): number {
  if (compiled) {
    output.restEnd = -1;
    output.emptyItems = 0;
    output.scope = undefined;
    const end = compiled(output.bytes, start, value, output, depth);
    const { restEnd, bytes } = output;
    if (end >= 0 && end <= bytes.length && (restEnd < 0 || restEnd === end)) return end;
  }
  const active = pause(node);
  try {
    assertUsable(node, order);
    output.pos = start;
    output.order = order;
    output.depth = depth;
    output.restEnd = -1;
    output.emptyItems = 0;
    output.scope = undefined;
    node.write(output, value);
    output.close();
    // Fails if a getter or callback has taken the buffer away.
    return output.take(0);
  } catch (thrown) {
    throw publish(thrown, start);
  } finally {
    resume(active);
  }
}

/**
 * Keeps calls that a callback makes in the interpreter too. If each of them tried both engines,
 * a failure deep in such calls would take time exponential in their depth.
 */
function pause(node: CodecNode): boolean {
  const { active } = shared;
  node.coldUses++;
  shared.active = false;
  return active;
}

function resume(active: boolean): void {
  shared.active = active && shared.jit !== false;
}
