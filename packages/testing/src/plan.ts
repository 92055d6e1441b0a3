import { type ByteOrder, CodecError } from "@bytefit/core";
import { type CodecNode, checkLimit, checkOrder, nodeOf } from "@bytefit/core/protocol";
import type { Arbitrary } from "fast-check";
import type { ArbitraryOptions } from "./options.ts";

/** The error for a part whose values the user has to supply. */
export function underivable(path: readonly string[], why: string): CodecError {
  const target = path.length ? JSON.stringify(path.join(".")) : "codec";
  const reason = `${why}: pass { overrides: [override(${target}, values)] }`;
  return new CodecError("schema", reason, { path: [...path] });
}

export const CUSTOM = "the values of a custom codec can't be derived";

/** How many `lazy` codecs may nest beyond `maxNesting`, where the definition leaves no choice. */
export const FORCED_NESTING = 16;

/** The parts of a node that values are drawn for, with their names in a path. */
function partsOf({
  shape,
  parts,
}: CodecNode): readonly { key?: string | number; node: CodecNode }[] {
  if (shape.kind === "lazy") return [{ node: shape.resolve() }];
  if (["constant", "computed", "checksum"].includes(shape.kind)) return [];
  if (shape.kind === "union") return parts.slice(shape.fallback ? 0 : 1);
  if ("item" in shape) return [{ node: shape.item }];
  if ("inner" in shape) return [{ node: shape.inner }];
  return "length" in shape ? [] : parts;
}

/** The options, checked against the definition, and what is learnt about it while drawing. */
export class Plan {
  readonly maxLength: number;
  readonly maxNesting: number;
  readonly order: ByteOrder | undefined;
  /** For each transform, how many values its `decode` refused; `-Infinity` once it has taken one. */
  readonly refusals: Map<CodecNode, number> = new Map();
  readonly #overrides = new Map<CodecNode | string, Arbitrary<unknown>>();

  constructor(
    readonly root: CodecNode,
    { overrides = [], maxLength, maxNesting, order }: ArbitraryOptions,
    /** Whether a part that loses or refuses its own value is reported, rather than avoided. */
    readonly reportsFlaws: boolean,
  ) {
    this.maxLength = Math.min(checkLimit("maxLength", maxLength, 300), 2 ** 24);
    this.maxNesting = checkLimit("maxNesting", maxNesting, 4);
    this.order = checkOrder(order);
    for (const { target, values } of overrides) {
      this.#overrides.set(typeof target === "string" ? target : nodeOf(target), values);
    }
    this.#survey();
  }

  overrideFor(node: CodecNode, path: readonly string[]): Arbitrary<unknown> | undefined {
    if (!this.#overrides.size) return undefined;
    return this.#overrides.get(path.join(".")) ?? this.#overrides.get(node);
  }

  /** Finds custom codecs and misspelt paths now, rather than in whichever run reaches them. */
  #survey(): void {
    const unmet = new Set([...this.#overrides.keys()].filter((key) => typeof key === "string"));
    const seen = new Set<CodecNode>();
    const customs: (readonly string[])[] = [];
    const visit = (node: CodecNode, path: readonly string[], nesting: number): void => {
      const name = path.join(".");
      unmet.delete(name);
      if (this.overrideFor(node, path) || nesting > FORCED_NESTING) return;
      const { kind } = node.shape;
      if (kind === "custom") customs.push(path);
      if (kind === "lazy") {
        if (seen.has(node) && ![...unmet].some((it) => it.startsWith(`${name}.`))) return;
        // A function that builds a new codec at each level has no end to find.
        if (seen.add(node).size > 1000) return;
      }
      for (const { key, node: part } of partsOf(node)) {
        const inner = key === undefined ? path : [...path, `${key}`];
        visit(part, inner, nesting + Number(kind === "lazy"));
      }
    };
    visit(this.root, [], 0);
    for (const path of unmet) {
      throw new CodecError("schema", `the override for "${path}" names no field that is drawn`);
    }
    if (customs[0]) throw underivable(customs[0], CUSTOM);
  }
}
