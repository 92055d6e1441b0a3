import type { Codec } from "@bytefit/core";
import fc from "fast-check";
import { Choices, decisions } from "./choices.ts";
import type { Draft, Kind, Site } from "./draft.ts";
import { bitfield } from "./kinds/bits.ts";
import { cStruct, pyStruct } from "./kinds/notations.ts";
import { boolean, float, integer } from "./kinds/numbers.ts";
import { flattened, splitLength, struct, tuple } from "./kinds/records.ts";
import { array, bytes, repeatUntil, terminated, typedArray } from "./kinds/sequences.ts";
import { character, cString, string } from "./kinds/text.ts";
import { enumeration, optional, trailing, union, when } from "./kinds/variants.ts";
import {
  aligned,
  constant,
  custom,
  deferred,
  order,
  ordered,
  recursive,
  sized,
  transform,
  withOrder,
} from "./kinds/wrappers.ts";

/** A random definition. fast-check prints it as its source. */
export interface Definition {
  /** A TypeScript expression that builds the same codec, under `imports`. */
  readonly source: string;
  readonly codec: Codec;
  readonly samples: fc.Arbitrary<Sample>;
  /** Whether a message may run to the end of the input, so that a part of one may be valid too. */
  readonly endsInRest: boolean;
  /** Whether it has a part that generated code leaves to the interpreter by design. */
  readonly interpreted: boolean;
  /** Whether a part hides its sizes from the compiler, as a type annotation does. */
  readonly annotated: boolean;
  /** The sample that these decisions lead to. Any list of integers from 0 up will do. */
  sampleFrom(numbers: readonly number[]): Sample;
}

/** A valid value. */
export interface Sample {
  /** As a caller may pass it: filled-in fields missing or stale, numbers for some bigints. */
  readonly input: unknown;
  /** As it must decode, once both have been through `withoutDerived`. */
  readonly decoded: unknown;
}

export interface DefinitionOptions {
  /** How many levels may nest. The default is 3. */
  readonly depth?: number;
  /** Makes the definition a struct of at least so many fields. */
  readonly fields?: number;
}

// A kind that is listed twice is drawn twice as often.
const LEAVES: readonly Kind[] = [
  ...[integer, integer, integer, float, boolean, character, enumeration, bitfield],
  ...[bytes, bytes, string, string, cString, typedArray, constant, custom, pyStruct],
];
const CONTAINERS: readonly Kind[] = [
  ...[struct, struct, struct, struct, tuple, array, array, union, union, optional, when],
  ...[sized, sized, order, ordered, transform, deferred, recursive, cStruct, terminated, trailing],
  ...[aligned, repeatUntil, flattened, splitLength],
];

function any(site: Site): Draft {
  const nests = site.depth > 0 && site.choose.between(0, site.depth) > 0;
  return site.choose.among(nests ? CONTAINERS : LEAVES)(site);
}

/** The definition that these decisions lead to. Any list of integers from 0 up will do. */
export function definitionFrom(
  numbers: readonly number[],
  { depth = 3, fields }: DefinitionOptions = {},
): Definition {
  const choose = new Choices(numbers);
  const notes = { names: 0, endsInRest: false, interpreted: false, annotated: false };
  const site: Site = { choose, notes, depth, ends: "input", structs: [], certain: 0, any };
  const bare = choose.oneIn(3);
  const inner = fields === undefined ? any(site) : struct(site, fields);
  const { term, draw } = bare ? inner : withOrder(site, inner);
  const sampleFrom = (drawn: readonly number[]): Sample => ({
    input: draw({ choose: new Choices(drawn), decoded: false, held: new Map() }),
    decoded: draw({ choose: new Choices(drawn), decoded: true, held: new Map() }),
  });
  const { endsInRest, interpreted, annotated } = notes;
  const definition: Definition = {
    source: term.source,
    codec: term.codec,
    samples: decisions(300).map(sampleFrom),
    endsInRest,
    interpreted,
    annotated,
    sampleFrom,
  };
  return Object.assign(definition, { [fc.toStringMethod]: () => term.source });
}

/** Definitions made of every kind of codec. */
export function definitions(options: DefinitionOptions = {}): fc.Arbitrary<Definition> {
  const most = 300 + 100 * (options.fields ?? 0);
  return decisions(most).map((numbers) => definitionFrom(numbers, options));
}
