import { type CompiledRead, type CompiledWrite, compile } from "./compile.ts";
import { type Generator, PARTIAL, VERIFY } from "./generator.ts";
import { Input } from "./input.ts";
import type { CodecNode, NodeDefinition } from "./node.ts";
import { shared } from "./shared.ts";

// Generated code is inlined by default. These call out instead: to another generated function, or
// to the interpreter. What is called can have no free references.

/** Above this weight a choice's cases become functions of their own, which V8 can optimise apart. */
export const INLINE_WEIGHT = 64;

/** Emits a call to a function with the convention of `CompiledRead`. */
function emitReadCall(code: Generator, callee: string, depth: string): string {
  const value = code.local(`${callee}(b,p,x,${depth},e,m)`);
  code.require(`(p=${code.use(shared)}.end)>=0`);
  return value;
}

function emitWriteCall(code: Generator, callee: string, depth: string, value: string): void {
  code.require(`(p=${callee}(b,p,x,${depth},${code.output()},${value}))>=0`);
  emitReload(code);
}

/** Follows anything that may have made the target grow. */
export function emitReload(code: Generator): void {
  if (code.growable) code.line("b=w.bytes;x=w.view;");
}

/** Source for the generated function of a node, which is made when it is first called. */
function calleeSource(code: Generator, resolve: () => CodecNode): string {
  // A writer with a view takes its target to be one that can grow.
  const { order, writing } = code;
  const viewed = writing ? code.growable : code.viewed;
  const maker = code.use(() => compile(resolve(), writing, order, viewed));
  code.statics += `let ${maker}f;`;
  return `(${maker}f??=${maker}())`;
}

export function callRead(code: Generator, resolve: () => CodecNode, depth: string = "d"): string {
  return emitReadCall(code, calleeSource(code, resolve), depth);
}

export function callWrite(
  code: Generator,
  resolve: () => CodecNode,
  value: string,
  depth: string = "d",
): void {
  emitWriteCall(code, calleeSource(code, resolve), depth, value);
}

/** Emits a read of `node`: through a call if `apart` and that is possible, else inline. */
export function readPart(code: Generator, node: CodecNode, apart: boolean): string {
  return apart && standsAlone(node) ? callRead(code, () => node) : code.read(node);
}

export function writePart(code: Generator, node: CodecNode, value: string, apart: boolean): void {
  if (apart && standsAlone(node)) callWrite(code, () => node, value);
  else code.write(node, value);
}

function standsAlone({ weight, refs }: CodecNode): boolean {
  return weight > 4 && !refs.length;
}

type Interpreter = Pick<NodeDefinition, "read" | "write">;

/** Completes a kind whose generated code hands the work to its interpreter. */
export function interpreted({
  read,
  write,
}: Interpreter): Interpreter & Pick<NodeDefinition, "emitRead" | "emitWrite"> {
  return {
    read,
    write,
    emitRead(code) {
      const { order } = code;
      const bridge: CompiledRead = (bytes, start, _view, maxDepth, end, mode) => {
        const input = new Input(bytes, start, {
          order,
          maxDepth,
          verifyChecksums: !!(mode & VERIFY),
        });
        input.end = end;
        input.inRegion = !(mode & PARTIAL);
        input.open = true;
        const value = read(input);
        // Only a run that is interpreted from the start can keep count of empty items.
        shared.end = input.emptyItems ? -1 : input.pos;
        return value;
      };
      return emitReadCall(code, code.use(bridge), "d");
    },
    emitWrite(code, value) {
      const { order } = code;
      const bridge: CompiledWrite = (_bytes, start, _view, depth, output, content) => {
        output.begin(start, order, depth);
        write(output, content);
        return output.emptyItems ? -1 : output.pos;
      };
      emitWriteCall(code, code.use(bridge), "d", value);
    },
  };
}
