import { emitReload } from "./calls.ts";
import type { Generator } from "./generator.ts";
import { copyOf } from "./memory.ts";
import type { CodecNode } from "./node.ts";
import type { Output } from "./output.ts";

// Some values, such as a length, are known only after what follows them has been written. The
// writer leaves a gap of the node's least size and comes back to it.

/** Fills the gap at `at`, moving what follows if the value needs more. Returns how far it moved. */
export function patch(output: Output, at: number, node: CodecNode, write: () => void): number {
  const end = output.pos;
  if (node.size !== undefined) {
    output.pos = at;
    write();
    output.pos = end;
    return 0;
  }
  const tail = liftTail(output, at + node.minSize, end);
  output.pos = at;
  write();
  output.pos = dropTail(output, output.pos, tail);
  return output.pos - end;
}

/** Emits {@link patch}, and returns source for how far things moved. */
export function emitPatch(code: Generator, at: string, node: CodecNode, write: () => void): string {
  const end = code.local("p");
  const fixed = node.size !== undefined;
  const tail =
    fixed || code.local(`${code.use(liftTail)}(${code.output()},${at}+${node.minSize},p)`);
  code.line(`p=${at};`);
  write();
  code.line(`p=${fixed ? end : `${code.use(dropTail)}(w,p,${tail})`};`);
  if (!fixed) emitReload(code);
  return fixed ? "0" : code.local(`p-${end}`);
}

interface Tail {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly restEnd: number;
}

function liftTail(output: Output, start: number, end: number): Tail {
  return { bytes: copyOf(output.bytes, start, end - start), start, restEnd: output.restEnd };
}

function dropTail(output: Output, start: number, tail: Tail): number {
  output.pos = start;
  output.take(tail.bytes.length);
  output.bytes.set(tail.bytes, start);
  if (tail.restEnd >= tail.start) output.restEnd = tail.restEnd + start - tail.start;
  return output.pos;
}
