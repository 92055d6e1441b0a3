import type { Choices } from "./choices.ts";
import type { Term } from "./term.ts";

/** A codec that is part of a definition, and the way to draw its values. */
export interface Draft {
  readonly term: Term;
  /** No drawn value takes more bytes than this. */
  readonly longest: number;
  /** Whether it can decode to `undefined`, which an `optional` around it would take for absent. */
  readonly blank?: boolean | undefined;
  /** Whether a struct's input may leave it out. */
  readonly omittable?: boolean;
  draw(drawing: Drawing): unknown;
}

/** One value in the making. It is drawn twice, with the same choices: as input and as output. */
export interface Drawing {
  readonly choose: Choices;
  /** Whether this is the value as `decode` gives it, rather than as `encode` may take it. */
  readonly decoded: boolean;
  /** What the fields that refs point to hold. */
  readonly held: Map<Holder, number>;
}

/** Drawn for a field that its struct's value does not have. */
export const ABSENT: unique symbol = Symbol("absent");

export type Field = readonly [key: string, draft: Draft];

/** A field that refs point to. */
export interface Holder {
  readonly path: string;
  /** Set if it holds a count, which is its value × `times` − `minus`. */
  readonly scale: Scale | undefined;
  /** Whether every value of the struct has something to fill it in from. */
  filled: boolean;
  /** Whether a `when` depends on it. */
  tested: boolean;
  /** Whether it decodes to a bigint. */
  big: boolean;
}

export interface Scale {
  readonly times: number;
  readonly minus: number;
}

/** A struct whose fields are still being drafted. */
export interface OpenStruct {
  readonly fields: Field[];
  readonly holders: Holder[];
}

/** What drafting finds out about the whole definition. */
export interface Notes {
  names: number;
  endsInRest: boolean;
  interpreted: boolean;
  annotated: boolean;
}

/** The place in a definition that a codec is drafted for. */
export interface Site {
  readonly choose: Choices;
  readonly notes: Notes;
  /** How many more levels may nest. */
  readonly depth: number;
  /** What ends where this codec does, if anything: only there can `rest` stand. */
  readonly ends: "input" | "region" | undefined;
  /** The structs that a ref can reach, innermost first. */
  readonly structs: readonly OpenStruct[];
  /** How many of those hold this codec exactly once, whatever their value. */
  readonly certain: number;
  /** Drafts a codec of any kind. */
  readonly any: Kind;
}

export type Kind = (site: Site) => Draft;

/** Drafts a codec one level inside `site`. */
export function inside(site: Site, changes: Partial<Site> = {}): Draft {
  return site.any({ ...site, depth: site.depth - 1, ...changes });
}

/** A name that nothing else in the definition has, so that no ref is shadowed. */
export function freshName({ notes }: Site, stem: string): string {
  return `${stem}${notes.names++}`;
}

export function totalLength(drafts: readonly Draft[]): number {
  return drafts.reduce((total, { longest }) => total + longest, 0);
}

export function drawFields(fields: readonly Field[], drawing: Drawing): object {
  const entries = fields.map(([key, draft]) => {
    const omitted = draft.omittable && drawing.choose.oneIn(2) && !drawing.decoded;
    const value = draft.draw(drawing);
    return [key, omitted ? ABSENT : value] as const;
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== ABSENT));
}

export function termsOf(fields: readonly Field[]): Record<string, Term> {
  return Object.fromEntries(fields.map(([key, { term }]) => [key, term]));
}
