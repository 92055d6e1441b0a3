import type { ByteOrder } from "@bytefit/core";
import type { CodecNode, Shape } from "@bytefit/core/protocol";
import type { Holder } from "./holder.ts";
import type { Plan } from "./plan.ts";
import type { Source } from "./source.ts";

export type ShapeOf<Kind extends Shape["kind"]> = Extract<Shape, { kind: Kind }>;

/** A value, and the bytes that it takes. */
export interface Drawn {
  readonly value: unknown;
  readonly size: number;
}

/** The place in a definition that a value is drawn for. */
export interface Site {
  readonly plan: Plan;
  readonly source: Source;
  readonly path: readonly string[];
  readonly order: ByteOrder;
  /** How many `lazy` codecs are around it. */
  readonly nesting: number;
  /** The most bytes that it may take. */
  readonly room: number;
  /** Whether it has to take all of `room`. */
  readonly exact: boolean;
  /** The field that a ref from here points to. */
  holderAt(path: readonly string[]): Holder;
  draw(node: CodecNode, site: Site): Drawn;
}

/** Draws a value for a node inside the one at `site`. */
export function inside(site: Site, node: CodecNode, changes?: Partial<Site>): Drawn {
  return site.draw(node, { ...site, ...changes });
}

/** Whether every value of a node goes through a `lazy` codec. */
export function mustNest({ shape }: CodecNode): boolean {
  switch (shape.kind) {
    case "lazy":
      return true;
    case "struct":
      return shape.fields.some(({ node }) => mustNest(node));
    case "tuple":
      return shape.items.some(mustNest);
    case "array":
      return shape.length.min > 0 && mustNest(shape.item);
    case "union":
      return !shape.fallback && shape.cases.every(({ node }) => mustNest(node));
    case "optional":
    case "when":
      return false;
    default:
      return "inner" in shape && mustNest(shape.inner);
  }
}

/** Whether a value of `node` would pass `maxNesting`, and so is to be left out if it can be. */
export function nestsTooDeep(site: Site, node: CodecNode): boolean {
  return site.nesting >= site.plan.maxNesting && mustNest(node);
}
