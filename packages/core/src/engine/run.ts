import { type CompiledRead, type CompiledWrite, compile, variantOf } from "./compile.ts";
import { Fault, publish } from "./fault.ts";
import { PARTIAL, VERIFY } from "./generator.ts";
import type { Input } from "./input.ts";
import { reaches } from "./memory.ts";
import { type CodecNode, pathTo, UNORDERED } from "./node.ts";
import type { ByteOrder } from "./options.ts";
import type { Output } from "./output.ts";
import { shared } from "./shared.ts";

/** A message that may be larger than this is worth generating code for even once. */
const SMALL_MESSAGE = 0xffff;

/** Whether `node` can be used by itself under `order`. */
export function isUsable(node: CodecNode, order: ByteOrder | undefined): boolean {
  return !(node.refs.length || (!order && node.traits & UNORDERED));
}

export function assertUsable(node: CodecNode, order: ByteOrder | undefined): void {
  if (isUsable(node, order)) return;
  const use = node.refs[0];
  const fault = new Fault(
    "schema",
    use?.unbound ?? "a multi-byte number has no byte order: use be(), le() or { order }",
  );
  fault.path.push(...pathTo(node, (it) => (use ? it.refs.includes(use) : it.traits & UNORDERED)));
  throw fault;
}

/** Whether to generate code for `node` now, rather than interpret it once more. */
export function isWorthGenerating(node: CodecNode): boolean {
  return (
    shared.active &&
    !shared.blocked &&
    (shared.generated < shared.eager ||
      node.maxSize > SMALL_MESSAGE ||
      // One use each way is free.
      node.coldUses > 1)
  );
}

/** A generated function, if there is one or it is time to make one. */
export function generated<Compiled>(
  node: CodecNode,
  writing: boolean,
  order: ByteOrder | undefined,
  view: unknown,
): Compiled | null | false {
  return (
    shared.active &&
    ((node.compiled[variantOf(writing, order, view)] as Compiled) ??
      (isWorthGenerating(node) && isUsable(node, order) && compile(node, writing, order, view)))
  );
}

/**
 * Reads one value at `input.pos` and moves past it. Throws a `CodecError`.
 * With `interpret`, it does so by the interpreter alone.
 */
export function readValue(node: CodecNode, input: Input, interpret?: boolean): unknown {
  const { bytes, pos, end, order, view } = input;
  const compiled = !interpret && pos <= end && generated<CompiledRead>(node, false, order, view);
  if (compiled) {
    const mode =
      (input.verifyChecksums ? VERIFY : 0) | (input.open || end < bytes.length ? PARTIAL : 0);
    const value = compiled(bytes, pos, view, input.depth, end, mode);
    if (shared.end >= 0) {
      input.pos = shared.end;
      return value;
    }
  }
  return explain(node, input, () => {
    // A callback that generated code ran may have taken bytes away.
    input.end = Math.min(end, bytes.length);
    if (pos > input.end) input.take(node.minSize);
    return node.read(input);
  });
}

/** Writes one value at `start` and returns where it ends, as {@link readValue} reads one. */
export function writeValue(
  node: CodecNode,
  output: Output,
  start: number,
  value: unknown,
  order: ByteOrder | undefined,
  depth: number,
  interpret?: boolean,
): number {
  const compiled = !interpret && generated<CompiledWrite>(node, true, order, output.view);
  if (compiled) {
    output.restEnd = -1;
    const end = compiled(output.bytes, start, output.view, depth, output, value);
    const { restEnd } = output;
    if (end >= 0 && (restEnd < 0 || restEnd === end)) return end;
  }
  output.restEnd = -1;
  output.begin(start, order, depth);
  return explain(node, output, () => {
    node.write(output, value);
    output.close();
    // Fails if a getter or callback has shrunk the buffer.
    return output.take(0);
  });
}

/**
 * Runs the interpreter. Calls that a callback makes meanwhile are interpreted too: if each of them
 * tried both engines, a failure deep in such calls would take time exponential in their depth.
 */
function explain<Result>(node: CodecNode, state: Input | Output, run: () => Result): Result {
  const { active } = shared;
  const { pos } = state;
  node.coldUses++;
  shared.active = false;
  try {
    assertUsable(node, state.order);
    const result = run();
    if (reaches(state.bytes, state.pos)) return result;
    throw new Fault("invalid-value", "a detached buffer");
  } catch (thrown) {
    throw publish(thrown, pos);
  } finally {
    shared.active = active && shared.jit;
  }
}
