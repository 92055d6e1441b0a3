import type { CodecNode, Length } from "@bytefit/core/protocol";
import { read, succeeds, write } from "./rehearse.ts";
import { byte } from "./scalars.ts";
import { inside, mustNest, nestsTooDeep, type ShapeOf, type Site } from "./site.ts";
import { Rejection } from "./source.ts";
import { text } from "./text.ts";

type Count = Pick<ShapeOf<"array">["length"], "kind" | "node" | "min" | "max">;

/** The length, tag or flag that `node` gives, if the fields that it refers to are settled. */
export function dictated(node: CodecNode | undefined, site: Site): unknown {
  if (!node?.refs.length || node.maxSize > 0) return undefined;
  if (!node.refs.every(({ path }) => site.holderAt(path).isSettled)) return undefined;
  return read(node, new Uint8Array(), site);
}

/** How far beyond the drawn length to look for one that a prefix or a field can express. */
const REACH = 1024;

/** A count of items of `unit` bytes or more that fits the site, and that `length` can express. */
function count(length: Count, unit: number, site: Site, limit = site.plan.maxLength): number {
  const { kind, node, min, max } = length;
  const fits = unit ? Math.floor((site.room - (node?.minSize ?? 0)) / unit) : Infinity;
  const drawn = site.source.length(kind === "fixed" ? 0 : Math.max(0, Math.min(max, fits, limit)));
  if (kind === "fixed") return min;
  const wanted = site.exact && fits < Infinity ? Math.max(0, Math.min(max, fits)) : drawn;
  if (!node || kind === "until") return wanted;
  const given = dictated(node, site);
  if (given !== undefined) {
    if (Number(given) <= Math.min(max, Math.max(limit, 2 ** 16))) return Number(given);
    throw new Rejection(`a length of ${given} is too long`);
  }
  const expressible = (candidate: number): boolean => succeeds(() => write(node, candidate, site));
  for (let below = wanted; below >= 0; below--) if (expressible(below)) return below;
  for (let above = wanted + 1; above <= Math.min(max, wanted + REACH); above++) {
    if (expressible(above)) return above;
  }
  throw new Rejection("no length can be expressed");
}

export function bytes({ length }: ShapeOf<"bytes">, site: Site): Uint8Array {
  return Uint8Array.from({ length: count(length, 1, site) }, () => byte(site.source));
}

export function string({ length, charset, pad }: ShapeOf<"string">, site: Site): string {
  const size = pad === "none" ? count(length, 1, site) : site.source.length(length.max);
  const drawn = text(charset, size, pad !== "\0", site.source);
  return pad === " " ? drawn.replace(/ +$/, "") : drawn;
}

export function cString({ charset, max }: ShapeOf<"cString">, site: Site): string {
  const length: Count = { kind: "rest", node: undefined, min: 0, max };
  const size = count(length, 1, { ...site, room: site.room - charset.unit });
  return text(charset, size, false, site.source);
}

/** Lists of recursive items multiply at each level, so they are kept narrow. */
const MAX_BRANCHES = 8;

function mostOf(item: CodecNode, site: Site): number {
  if (nestsTooDeep(site, item)) return 0;
  return Math.min(site.plan.maxLength, mustNest(item) ? MAX_BRANCHES : Infinity);
}

export function array(
  node: CodecNode,
  { item, length }: ShapeOf<"array" | "typedArray">,
  site: Site,
): unknown[] {
  // Where items vary, it is the last one that takes up what is left of an exact size.
  const counting = { ...site, exact: site.exact && item.size !== undefined };
  const total = count(length, item.minSize, counting, mostOf(item, site));
  let room = site.room - (length.node?.minSize ?? 0);
  return Array.from({ length: total }, (_, index) => {
    const later = total - index - 1;
    const place = { room: room - later * item.minSize, exact: site.exact && !later };
    const { value, size } =
      length.kind === "until"
        ? site.source.attempt(item, 8, () => {
            const drawn = inside(site, item, place);
            // The list refuses an item that would be taken for its end.
            write(node, [drawn.value], site);
            return drawn;
          })
        : inside(site, item, place);
    room -= size;
    return value;
  });
}

export function typedArray(node: CodecNode, shape: ShapeOf<"typedArray">, site: Site): unknown {
  return Reflect.construct(shape.type, [array(node, shape, site)]);
}

/** How many items may be drawn in search of one that ends a list. */
const SEARCH = 2000;

export function repeatUntil(
  item: CodecNode,
  isLast: (item: unknown) => unknown,
  site: Site,
): unknown[] {
  const total = site.source.length(
    nestsTooDeep(site, item) ? 0 : Math.min(site.plan.maxLength, 16),
  );
  const next = (last: boolean, room: number) =>
    site.source.attempt(item, last ? SEARCH : 8, () => {
      const drawn = inside(site, item, { room, exact: false });
      if (!!isLast(read(item, write(item, drawn.value, site), site)) === last) return drawn;
      throw new Rejection(
        last ? "no item was found that ends the list" : "an item ends the list early",
      );
    });
  let { room } = site;
  return Array.from({ length: total + 1 }, (_, index) => {
    const { value, size } = next(index === total, room - (total - index) * item.minSize);
    room -= size;
    return value;
  });
}

/** The content comes first and gives the length, unless that is already decided. */
export function sized(length: Length, inner: CodecNode, site: Site): unknown {
  const given = length.kind === "fixed" ? length.max : dictated(length.node, site);
  if (given !== undefined) return inside(site, inner, { room: Number(given), exact: true }).value;
  const room = site.room - (length.node?.minSize ?? 0);
  const exact = site.exact && length.node?.minSize === length.node?.maxSize;
  return inside(site, inner, { room: Math.min(room, length.max), exact }).value;
}
