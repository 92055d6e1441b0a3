import { defineCodec, nodeOf } from "../codec.ts";
import { checkFunction } from "../engine/callback.ts";
import { callRead, callWrite } from "../engine/calls.ts";
import { Fault, foreignFault } from "../engine/fault.ts";
import type { Generator } from "../engine/generator.ts";
import { type CodecNode, OPAQUE } from "../engine/node.ts";
import type { ByteOrder } from "../engine/options.ts";
import { assertUsable } from "../engine/run.ts";
import type { CodecOf, Infer, Input } from "../types/codec.ts";
import type { AnyCodec, NotStruct, Variable } from "../types/facts.ts";

/** `Inner`, looked up when it is first used. Its size is not known. */
export type Lazy<Inner extends AnyCodec> = CodecOf<LazyFacts<Inner>>;

export interface LazyFacts<Inner extends AnyCodec> extends Variable<0, number>, NotStruct<"lazy"> {
  readonly value: Infer<Inner>;
  readonly input: Input<Inner>;
  readonly traits: Inner["~facts"]["traits"];
  readonly needs: Stranded<Inner["~facts"]["needs"]>;
  readonly parts: Inner["~facts"]["parts"];
}

/** Turns the need for a field into one that no struct meets. */
type Stranded<Need> = Need extends `${"fill" | "read"}:${infer Path}` ? `lazy:${Path}` : Need;

/** Throws unless `node` can be used inside a `lazy` or a `custom`, where no outer field is in reach. */
export function assertSelfContained(
  node: CodecNode,
  order: ByteOrder | undefined,
  boundary: string,
): void {
  const use = node.refs[0];
  if (use && use.role !== "struct") {
    throw new Fault(
      "schema",
      `the ref to ${use.path.join(".")} can't cross ${boundary}: put the field inside it too`,
    );
  }
  assertUsable(node, order);
}

/** Runs `action` one level deeper. After a fault the state is not used again as it is. */
export function descend<Result>(state: { depth: number }, action: () => Result): Result {
  if (state.depth < 1) throw new Fault("limit", "nests deeper than maxDepth");
  state.depth--;
  const result = action();
  state.depth++;
  return result;
}

/**
 * A codec that is looked up on first use, so that a definition can contain itself. Each level
 * counts against `maxDepth`. A `ref` inside can't reach a field outside.
 *
 * @example
 * interface Tree { value: number; children: Tree[] }
 * const Tree: Codec<Tree> = struct({ value: u8, children: array(lazy(() => Tree), u8) });
 */
export function lazy<Inner extends AnyCodec>(get: () => Inner): Lazy<Inner> {
  checkFunction(get, "the argument of lazy");
  let inner: CodecNode | undefined;

  function resolve(): CodecNode {
    try {
      return (inner ??= nodeOf(get(), "what lazy's function returns"));
    } catch (thrown) {
      throw foreignFault(thrown, "schema");
    }
  }

  function usable(order: ByteOrder | undefined): CodecNode {
    const node = resolve();
    assertSelfContained(node, order, "lazy");
    return node;
  }

  function emitDescend(code: Generator): () => CodecNode {
    const { order } = code;
    code.require("d>=1");
    return () => usable(order);
  }

  return defineCodec({
    shape: { kind: "lazy", resolve },
    traits: OPAQUE,
    read: (input) => descend(input, () => usable(input.order).read(input)),
    write: (output, value) => descend(output, () => usable(output.order).write(output, value)),
    emitRead: (code) => callRead(code, emitDescend(code), "d-1"),
    emitWrite: (code, value) => callWrite(code, emitDescend(code), value, "d-1"),
  });
}
