import type { Drawing, Holder, Scale, Site } from "../draft.ts";
import { named, type Term } from "../term.ts";
import { addHolder, countsInReach, formulaTo, heldBy, refTo } from "./holders.ts";
import { unsigned } from "./numbers.ts";

/** One of the four ways to give a length, and the way to draw counts that it allows. */
export interface LengthDraft {
  readonly spec: number | Term;
  /** The `max` option. */
  readonly max: number | undefined;
  /** The greatest count that is drawn. */
  readonly most: number;
  /** The most bytes that its prefix takes. */
  readonly overhead: number;
  draw(drawing: Drawing): number;
}

/** How many values above its least a field that holds a count takes. */
const SPREAD = 2;

function leastField({ times, minus }: Scale): number {
  return Math.ceil(minus / times);
}

function countHolder(site: Site, unit: number): Holder {
  const { choose } = site;
  const shared = countsInReach(site).filter(
    ({ scale }) => scale && scale.times % unit === 0 && scale.minus % unit === 0,
  );
  if (shared.length && choose.oneIn(2)) return choose.among(shared);
  const scale = { times: unit * choose.among([1, 1, 2, 3]), minus: unit * choose.among([0, 0, 5]) };
  const least = leastField(scale);
  return addHolder(site, {
    role: "length",
    scale,
    largest: least + SPREAD,
    draw: (choices) => choices.between(least, least + SPREAD),
  });
}

function refLength(site: Site, unit: number): Omit<LengthDraft, "max"> {
  const holder = countHolder(site, unit);
  const scale = holder.scale as Scale;
  const countOf = (field: number): number => field * scale.times - scale.minus;
  return {
    spec: site.choose.oneIn(4) ? formulaTo(holder) : refTo(holder),
    most: countOf(leastField(scale) + SPREAD),
    overhead: 0,
    draw: (drawing) => countOf(heldBy(holder, drawing)),
  };
}

export function takeRest({ notes, ends }: Site): Term {
  notes.endsInRest ||= ends === "input";
  return named("rest");
}

/** A length whose counts are multiples of `unit`, up to about `units` of them. */
export function length(site: Site, units: number, unit: number = 1): LengthDraft {
  const { choose } = site;
  const way = choose.among([
    "fixed",
    "prefix",
    ...(site.structs.length ? (["ref", "ref"] as const) : []),
    ...(site.ends ? (["rest"] as const) : []),
  ]);
  if (way === "fixed") {
    const count = unit * choose.between(0, units);
    return { spec: count, max: undefined, most: count, overhead: 0, draw: () => count };
  }
  const prefix = way === "prefix" ? unsigned(choose, unit * units) : undefined;
  const variable =
    way === "ref"
      ? refLength(site, unit)
      : {
          spec: prefix?.term ?? takeRest(site),
          most: unit * units,
          overhead: prefix?.longest ?? 0,
          draw: (drawing: Drawing) => unit * drawing.choose.between(0, units),
        };
  return { ...variable, max: cap(site, variable.most) };
}

/** A `max` option that allows `most`, or none. */
export function cap({ choose }: Site, most: number): number | undefined {
  return choose.among([undefined, undefined, undefined, most, most + 300, most + 2 ** 40]);
}

/** Mostly small, but at times past what one byte of a varint, or of a `u8`, can count. */
export function byteCount({ choose }: Site): number {
  return choose.among([4, 4, 8, 14, 14, 40, 300]);
}
