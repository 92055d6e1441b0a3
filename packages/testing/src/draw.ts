import { type CodecNode, OPAQUE, UNORDERED } from "@bytefit/core/protocol";
import { stringify } from "fast-check";
import { difference } from "./difference.ts";
import { CUSTOM, FORCED_NESTING, underivable } from "./plan.ts";
import { bitfield, struct, tuple } from "./records.ts";
import { read, write } from "./rehearse.ts";
import { character, float, integer } from "./scalars.ts";
import { array, bytes, cString, repeatUntil, sized, string, typedArray } from "./sequences.ts";
import { type Drawn, inside, type ShapeOf, type Site } from "./site.ts";
import { Rejection } from "./source.ts";
import { decide, enumeration, optional, union } from "./variants.ts";

/** A part that fails on a value of its own, so that no whole value can be built around it. */
export class Flaw {
  constructor(
    readonly path: readonly string[],
    readonly value: unknown,
    readonly problem: string,
  ) {}
}

/** Runs a step that has to work for `value`, if the codec is right. */
function vouched<Result>(value: unknown, step: string, site: Site, action: () => Result): Result {
  try {
    return action();
  } catch (thrown) {
    if (!(thrown instanceof Rejection && site.plan.reportsFlaws)) throw thrown;
    throw new Flaw(site.path, value, `${step}: ${thrown.reason}`);
  }
}

/** After so many refusals in a row, a transform is taken to accept too little to find by chance. */
const MAX_REFUSALS = 1000;

function transform(node: CodecNode, { inner, decode }: ShapeOf<"transform">, site: Site): unknown {
  const { refusals, reportsFlaws } = site.plan;
  const given = inside(site, inner).value;
  // `decode` expects what decoding gives, with computed fields and checksums in place.
  const written = write(inner, given, site);
  const found = vouched(given, "decode failed", site, () => read(inner, written, site));
  const lost = reportsFlaws && difference(given, found);
  if (lost) throw new Flaw(site.path, given, lost);
  try {
    const value = decode(found);
    refusals.set(node, -Infinity);
    return value;
  } catch (thrown) {
    const refused = (refusals.get(node) ?? 0) + 1;
    refusals.set(node, refused);
    const reason = `the transform's decode refuses values such as ${stringify(found)} (${thrown})`;
    throw refused < MAX_REFUSALS ? new Rejection(reason) : underivable(site.path, reason);
  }
}

function derive(node: CodecNode, site: Site): unknown {
  const { shape } = node;
  const { source } = site;
  switch (shape.kind) {
    case "integer":
      return integer(shape, source);
    case "float":
      return float(node, source);
    case "bool":
      return source.among([false, true]);
    case "char":
      return character(source);
    case "constant":
      return shape.value;
    case "bytes":
      return bytes(shape, site);
    case "string":
      return string(shape, site);
    case "cString":
      return cString(shape, site);
    case "array":
      return array(node, shape, site);
    case "typedArray":
      return typedArray(node, shape, site);
    case "repeatUntil":
      return repeatUntil(shape.item, shape.isLast, site);
    case "sized":
      return sized(shape.length, shape.inner, site);
    case "struct":
      return struct(node, shape, site);
    case "tuple":
      return tuple(shape, site);
    case "bitfield":
      return bitfield(shape, site);
    case "enum":
      return enumeration(node, shape, source, () => inside(site, shape.inner).value);
    case "union":
      return union(shape, site);
    case "optional":
      return optional(shape, site);
    case "when":
      return decide(shape.path, shape.test, site) ? inside(site, shape.inner).value : undefined;
    case "order":
      return inside(site, shape.inner, { order: shape.order }).value;
    case "ordered":
      return inside(site, shape.inner, { order: decide(shape.path, shape.pick, site) }).value;
    case "aligned":
      return inside(site, shape.inner).value;
    case "computed":
    case "checksum":
      // Its struct leaves it out. Until then, a guess lets the fields that refer to it be drawn.
      return shape.inner.traits & OPAQUE ? undefined : inside(site, shape.inner).value;
    case "lazy":
      if (site.nesting > site.plan.maxNesting + FORCED_NESTING)
        throw new Rejection("it nests without end");
      return inside(site, shape.resolve(), { nesting: site.nesting + 1 }).value;
    case "transform":
      return transform(node, shape, site);
    case "custom":
      throw underivable(site.path, CUSTOM);
    case "ref":
      // The tag of a union's fallback: whatever the field was drawn as.
      return site.holderAt(shape.path).value;
    case "padding":
    case "enumBits":
    case "rest":
      return undefined;
  }
}

/** Kinds that are drawn right every time, and so need no trial. */
const SURE = ["integer", "float", "bool", "char", "padding"];

function measure(node: CodecNode, value: unknown, isSupplied: boolean, site: Site): number {
  const { kind } = node.shape;
  if (node.derivation) return node.minSize;
  if (!isSupplied && node.size !== undefined && SURE.includes(kind)) return node.size;
  const trial = (): number => write(node, value, site).length;
  const mustWork = !node.refs.length && (isSupplied || kind === "transform");
  return mustWork ? vouched(value, "encode failed", site, trial) : trial();
}

/** Draws a value that `node` can write at `site`. */
export function draw(node: CodecNode, site: Site): Drawn {
  const { source, plan, path } = site;
  const values = plan.overrideFor(node, path);
  // A failure is first put down to the nearest choices, then to those further out.
  const tries = node === plan.root ? 1000 : node.shape.kind === "transform" ? 16 : 4;
  return source.attempt(node, tries, () => {
    try {
      const value = values ? source.pick(values) : derive(node, site);
      const size = measure(node, value, !!values, site);
      if (size > site.room) throw new Rejection(`${size} bytes don't fit in ${site.room}`);
      if (node === plan.root && !plan.order && node.traits & (UNORDERED | OPAQUE)) {
        write(node, value, { ...site, order: "little" });
      }
      return { value, size };
    } catch (thrown) {
      if (thrown instanceof Rejection) thrown.path ??= path;
      throw thrown;
    }
  });
}
