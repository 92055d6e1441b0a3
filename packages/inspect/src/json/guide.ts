import type { CodecNode, Shape } from "@bytefit/core/protocol";
import { cached, caseOf, itemsOf, layersOf, membersOf, type ShapeOf } from "../shapes.ts";

/** What a JSON string stands for, where it is not text. */
type Spelling = "bigint" | "bytes" | "float";

function spellingOf(shape: Shape): Spelling | undefined {
  if (shape.kind === "integer") return typeof shape.max === "bigint" ? "bigint" : undefined;
  return shape.kind === "bytes" || shape.kind === "float" ? shape.kind : undefined;
}

/** The nodes inside that a transform might lift the members of. */
function groupsIn({ shape }: CodecNode): CodecNode[] {
  return (shape.kind === "union" ? shape.cases : membersOf(shape)).map(({ node }) => node);
}

/**
 * A guess at the types in a transform's value, made from its inner codec: most transforms keep the
 * fields that they are given, under the same names. It depends on the definition and the keys
 * alone, so both directions guess alike, and a wrong guess only costs an escape.
 */
export class Guide {
  readonly spelling: Spelling | undefined;
  readonly #nodes: readonly CodecNode[];
  readonly #unions: readonly ShapeOf<"union">[];
  #members: Map<string, Guide> | undefined;
  #items: Guide | undefined;

  constructor(nodes: readonly CodecNode[]) {
    this.#nodes = nodes.flatMap(layersOf);
    const shapes = this.#nodes.map(({ shape }) => shape);
    const isEnum = shapes.some(({ kind }) => kind === "enum");
    this.spelling = isEnum ? undefined : shapes.map(spellingOf).find(Boolean);
    this.#unions = shapes.filter((shape) => shape.kind === "union");
  }

  /** For a member of an object, whose own member `kind` may choose a union's case. */
  member(key: string, kind?: unknown): Guide {
    for (const union of key === "value" ? this.#unions : []) {
      const chosen = caseOf(union, kind);
      if (chosen) return guideTo(chosen);
    }
    if (key === "kind" && this.#unions.length) return NO_GUIDE;
    this.#members ??= this.#findMembers();
    return this.#members.get(key) ?? NO_GUIDE;
  }

  item(index: number): Guide {
    const tuple = this.#nodes.find(({ shape }) => shape.kind === "tuple");
    const item = tuple && itemsOf(tuple)[index];
    if (item) return guideTo(item);
    this.#items ??= new Guide(
      this.#nodes.flatMap(({ shape }) => ("item" in shape ? shape.item : [])),
    );
    return this.#items;
  }

  /** Each name stands for its shallowest fields, of which each case of a union may have one. */
  #findMembers(): Map<string, Guide> {
    const members = new Map<string, Guide>();
    const seen = new Set(this.#nodes);
    for (let level = this.#nodes; level.length; ) {
      const fields = new Map<string, CodecNode[]>();
      for (const { key, node } of level.flatMap(({ shape }) => membersOf(shape))) {
        if (!members.has(key)) fields.set(key, [...(fields.get(key) ?? []), node]);
      }
      for (const [key, nodes] of fields) members.set(key, new Guide(nodes));
      level = level
        .flatMap(groupsIn)
        .flatMap(layersOf)
        .filter((node) => !seen.has(node) && seen.add(node));
    }
    return members;
  }
}

export const NO_GUIDE: Guide = /* @__PURE__ */ new Guide([]);

export const guideTo: (node: CodecNode) => Guide = /* @__PURE__ */ cached(
  (node: CodecNode) => new Guide([node]),
);
