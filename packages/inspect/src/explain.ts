import type { ByteSource, Codec, CodecError, DecodeOptions, Path } from "@bytefit/core";
import {
  bareShape,
  type CodecNode,
  checkLimit,
  Input,
  nodeOf,
  readValue,
  toBytes,
} from "@bytefit/core/protocol";
import { type Draft, draft, type ExplainedField, endOf } from "./field.ts";
import { attempt, fork, framingOf, partsOf } from "./framing.ts";
import { typeName } from "./type-name.ts";

/** Options for `explain`: those of `decode`, and one more. */
export interface ExplainOptions extends DecodeOptions {
  /**
   * A list has a field for each of its first so many items and for its last. One folded field
   * stands for those between. Default 1,000.
   */
  readonly maxItems?: number | undefined;
}

/** The outermost field, and the error if the bytes do not decode. */
export interface Explanation extends ExplainedField {
  readonly error: CodecError | undefined;
}

const DEFAULT_MAX_ITEMS = 1000;

/** The items of a list past `maxItems`, which are read without being traced. */
interface Overflow {
  readonly item: CodecNode;
  /** An input that stands at the first of them. */
  readonly first: Input;
  lastIndex: number;
  lastStart: number;
}

/** What has been read so far of one field. */
interface Progress {
  readonly parts: Draft[];
  readonly isList: boolean;
  overflow?: Overflow;
}

/** An input that notes each part that the interpreter reads. */
class Tracer extends Input {
  maxItems = DEFAULT_MAX_ITEMS;
  /** `undefined` while nothing is noted. */
  progress: Progress | undefined = { parts: [], isList: false };

  override child(key: string | number | undefined, node: CodecNode): unknown {
    const { progress } = this;
    if (!progress || node.shape.kind === "ref") return super.child(key, node);
    if (!progress.isList || typeof key !== "number" || key < this.maxItems) {
      return this.trace(key, node, () => super.child(key, node));
    }
    progress.overflow ??= { item: node, first: fork(this), lastIndex: 0, lastStart: 0 };
    progress.overflow.lastIndex = key;
    progress.overflow.lastStart = this.pos;
    this.progress = undefined;
    try {
      return super.child(key, node);
    } finally {
      this.progress = progress;
    }
  }

  trace(key: string | number | undefined, node: CodecNode, read: () => unknown): unknown {
    const { progress: outer, pos: start } = this;
    const framing = framingOf(node, this);
    const role = bareShape(node).kind === "padding" ? "padding" : "value";
    const { order } = framing.probe;
    const field = draft(role, typeName(node), start, 0, { key, order, failed: true });
    const kind = framing.content?.shape.kind;
    const progress: Progress = { parts: [], isList: kind === "array" || kind === "repeatUntil" };
    this.progress = progress;
    try {
      field.value = read();
      field.failed = false;
      return field.value;
    } finally {
      this.progress = outer;
      if (progress.overflow) progress.parts.push(...this.#fold(progress.overflow));
      field.length = Math.max(this.pos - start, 0);
      field.children = partsOf(field, framing, progress.parts);
      if (framing.groups) field.children = lifted(field, framing.groups);
      const siblings = outer?.parts ?? [];
      // A `custom` codec that goes back has only peeked at what it read from here on.
      while (siblings.length && endOf(siblings.at(-1) as Draft) > start) siblings.pop();
      siblings.push(field);
    }
  }

  /** One field for all but the last item, which is read again now that it is known to be last. */
  #fold({ item, first, lastIndex, lastStart }: Overflow): Draft[] {
    const { maxItems } = this;
    const value = lastIndex - maxItems;
    const folded = draft("folded", typeName(item), first.pos, lastStart - first.pos, { value });
    const progress = { parts: value ? [folded] : [], isList: false };
    const state = { pos: lastStart, maxItems, progress };
    const again: Tracer = Object.assign(new Tracer(this.bytes, 0), first, state);
    attempt(() => again.child(lastIndex, item));
    return progress.parts;
  }
}

/** The parts of a transformed field, less the groups whose members its value has as its own. */
function lifted({ value, children }: Draft, groups: readonly unknown[]): Draft[] {
  const isOwn = ({ key }: Draft): boolean =>
    typeof key === "string" && Object.hasOwn(Object(value), key);
  return children.flatMap((child) => {
    const named = child.children.filter((it) => it.role === "value");
    const isGroup = groups.includes(child.key) || (!isOwn(child) && named.every(isOwn));
    return isGroup && named.length ? child.children : child;
  });
}

function assignPaths(root: Draft): void {
  const pending: [Draft, Path][] = [[root, []]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [field, above] = next;
    field.path = field.key === undefined ? above : [...above, field.key];
    for (const child of field.children) pending.push([child, field.path]);
  }
}

/**
 * Decodes into a tree that says where each field lies and what it holds. Bad bytes don't throw:
 * the tree has all that decoded before them, and `error` says what `decode` would have.
 */
export function explain(codec: Codec, bytes: ByteSource, options?: ExplainOptions): Explanation {
  const node = nodeOf(codec);
  const data = toBytes(bytes);
  const tracer = new Tracer(data, 0, options);
  tracer.maxItems = checkLimit("maxItems", options?.maxItems, DEFAULT_MAX_ITEMS);
  let error: CodecError | undefined;
  try {
    tracer.trace(undefined, node, () => readValue(node, tracer, true));
    // Bytes are left over, and `decode` has the words for that.
    if (tracer.pos < data.length) codec.decode(data, options as never);
  } catch (thrown) {
    error = thrown as CodecError;
  }
  const root = tracer.progress?.parts[0];
  if (!root) throw error;
  assignPaths(root);
  return { ...root, error };
}
