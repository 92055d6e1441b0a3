import type { CodecNode } from "@bytefit/core/protocol";
import { isSame } from "./difference.ts";
import { read, write } from "./rehearse.ts";
import { dictated } from "./sequences.ts";
import { inside, nestsTooDeep, type ShapeOf, type Site } from "./site.ts";
import { Rejection, type Source } from "./source.ts";

/** A member's name or, if the enum is open, a value that has none. */
export function enumeration(
  node: CodecNode,
  { members, open }: ShapeOf<"enum" | "enumBits">,
  source: Source,
  raw: () => unknown,
): unknown {
  const unnamed = open && (!members.size || source.index(3) === 2);
  const value = unnamed ? raw() : source.among([...members.keys()]);
  // Of two names for one value, decoding gives the first.
  return node.settle?.(value) ?? value;
}

export function union({ tag, cases, fallback }: ShapeOf<"union">, site: Site): unknown {
  const caseOf = (found: unknown) => cases.find((it) => isSame(it.tag, found));
  const all = fallback ? [...cases, { key: "unknown", node: fallback, tag: undefined }] : cases;
  const room = site.room - tag.minSize;
  const suitable = all.filter(({ node }) => node.minSize <= room && !nestsTooDeep(site, node));
  const given = dictated(tag, site);
  const drawn = site.source.among(suitable.length ? suitable : all);
  const chosen =
    given === undefined ? drawn : (caseOf(given) ?? all.find((it) => it.tag === undefined));
  if (!chosen) throw new Rejection("the field that gives the tag names no case");
  const held = chosen.tag ?? given ?? inside(site, tag, { exact: false }).value;
  const written = write(tag, held, site);
  const place = { path: [...site.path, chosen.key], room: site.room - written.length };
  if (chosen.tag !== undefined)
    return { kind: chosen.key, value: inside(site, chosen.node, place).value };
  const unknown = read(tag, written, site);
  if (caseOf(unknown)) throw new Rejection("the fallback's tag belongs to a case");
  return { kind: "unknown", tag: unknown, value: inside(site, chosen.node, place).value };
}

export function optional({ flag, inner }: ShapeOf<"optional">, site: Site): unknown {
  const room = site.room - flag.minSize;
  const drawn = site.source.index(3) > 0 && inner.minSize <= room && !nestsTooDeep(site, inner);
  // A trailing constant is written whether or not it is given.
  const always = flag.shape.kind === "rest" && inner.omittable;
  const present = dictated(flag, site) ?? (always || (site.exact ? room > 0 : drawn));
  if (flag.shape.kind === "ref") write(flag, !!present, site);
  return present ? inside(site, inner, { room }).value : undefined;
}

/** What a `when` or an `ordered` makes of its field, which from then on can't change. */
export function decide<Outcome>(
  path: readonly string[],
  choose: (held: unknown) => Outcome,
  site: Site,
): Outcome {
  const held = site.holderAt(path).settle();
  try {
    return choose(held);
  } catch {
    throw new Rejection(`${path.join(".")} has a value that is refused`);
  }
}
