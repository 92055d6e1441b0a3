import { bareShape, nodeOf } from "@bytefit/core/protocol";
import { repeat } from "../choices.ts";
import { type Draft, type Drawing, type Holder, inside, type Site } from "../draft.ts";
import { call, named, options, Term } from "../term.ts";
import { addHolder, countsInReach, heldBy, refTo } from "./holders.ts";
import { takeRest } from "./lengths.ts";
import { integer, typed, unsigned } from "./numbers.ts";

const NAMES = ["a", "b", "constructor", 'quo"te', "e", "f", "g", "h", "i", "j", "k", "l"];

type Source = Pick<Draft, "term" | "longest">;

const BOOL: Source = { term: named("bool"), longest: 1 };

/** A codec for tags, and distinct values of it. */
function tagsOf(site: Site, count: number): { source: Source; tags: unknown[] } {
  if (site.choose.oneIn(5)) {
    const source = { term: call("string", 3), longest: 3 };
    return { source, tags: repeat(count, (index) => `#${index}`) };
  }
  const source = integer(site);
  const first = site.choose.bigBetween(source.min, source.max - BigInt(3 * count));
  return { source, tags: repeat(count, (index) => typed(source, first + BigInt(3 * index))) };
}

export function enumeration(site: Site): Draft {
  const names = NAMES.slice(0, site.choose.between(1, NAMES.length));
  const { source, tags } = tagsOf(site, names.length + 1);
  const members = Object.fromEntries(names.map((name, index) => [name, tags[index]]));
  const open = site.choose.among([undefined, true]);
  return {
    term: call("enumOf", source.term, members, options({ open })),
    longest: source.longest,
    draw: ({ choose }) => choose.among(open ? [...names, tags.at(-1)] : names),
  };
}

/** What says which of several alternatives a value takes. */
interface Selector extends Source {
  readonly holder?: Holder;
  draw(drawing: Drawing): number;
}

function selector(site: Site, role: "tag" | "flag", count: number, inline: Source): Selector {
  if (!site.structs.length || !site.choose.oneIn(2)) {
    return { ...inline, draw: ({ choose }) => choose.between(0, count - 1) };
  }
  const largest = count - 1;
  const holder = addHolder(site, { role, largest, draw: (choose) => choose.between(0, largest) });
  return { term: refTo(holder), longest: 0, holder, draw: (drawing) => heldBy(holder, drawing) };
}

export function union(site: Site): Draft {
  const { choose } = site;
  const names = NAMES.slice(0, choose.between(1, site.depth > 1 ? 3 : NAMES.length));
  const count = names.length + choose.between(0, 1);
  const drafts = repeat(count, () => inside(site, { certain: 0 }));
  const inline = tagsOf(site, count);
  const tag = selector(site, "tag", count, inline.source);
  const tags = tag.holder ? repeat(count, (index) => index) : inline.tags;
  const cases = names.map((name, index) => [name, [tags[index], drafts[index]?.term]]);
  const fallback = drafts[names.length]?.term;
  return {
    term: call("union", tag.term, Object.fromEntries(cases), options({ fallback })),
    longest: tag.longest + Math.max(...drafts.map(({ longest }) => longest)),
    draw(drawing) {
      const index = tag.draw(drawing);
      const value = drafts[index]?.draw(drawing);
      const kind = names[index];
      if (kind) return { kind, value };
      return { kind: "unknown", tag: tag.holder?.big ? BigInt(index) : tags[index], value };
    },
  };
}

export function optional(site: Site): Draft {
  const inner = inside(site, { certain: 0 });
  if (inner.blank) return present(inner);
  const inline = site.choose.oneIn(3) ? unsigned(site.choose, 1) : BOOL;
  const flag = selector(site, "flag", 2, inline);
  return {
    term: call("optional", flag.term, inner.term),
    longest: flag.longest + inner.longest,
    blank: true,
    draw: (drawing) => (flag.draw(drawing) ? inner.draw(drawing) : undefined),
  };
}

/** An optional that is there if bytes are left. */
export function trailing(site: Site): Draft {
  if (!site.ends) return optional(site);
  const inner = inside(site, { certain: 0 });
  const { minSize } = inner.term.codec;
  const isConstant = bareShape(nodeOf(inner.term.codec)).kind === "constant";
  if (inner.blank || isConstant || !minSize) return present(inner);
  return {
    term: call("optional", takeRest(site), inner.term),
    longest: inner.longest,
    blank: true,
    draw: (drawing) => (drawing.choose.oneIn(2) ? undefined : inner.draw(drawing)),
  };
}

function present({ term, longest, draw }: Draft): Draft {
  return { term: call("tuple", [term]), longest, draw: (drawing) => [draw(drawing)] };
}

const NEVER_UNDEFINED = ["integer", "bytes", "string", "struct", "array", "union"];

const isOdd = (value: unknown): boolean => Number(value) % 2 === 1;

export function when(site: Site): Draft {
  const { choose } = site;
  if (!site.structs.length) return optional(site);
  const inner = inside(site, { certain: 0 });
  const counts = countsInReach(site);
  const holder =
    counts.length && choose.oneIn(2)
      ? choose.among(counts)
      : addHolder(site, { role: "read", largest: 3, draw: (choices) => choices.between(0, 3) });
  // Only where `undefined` says "not there" can `encode` do without the field's final value.
  holder.tested ||= !NEVER_UNDEFINED.includes(bareShape(nodeOf(inner.term.codec)).kind);
  const test = new Term("(value: unknown) => Number(value) % 2 === 1", isOdd);
  return {
    term: call("when", call("ref", holder.path), test, inner.term),
    longest: inner.longest,
    blank: true,
    draw: (drawing) => (isOdd(heldBy(holder, drawing)) ? inner.draw(drawing) : undefined),
  };
}
