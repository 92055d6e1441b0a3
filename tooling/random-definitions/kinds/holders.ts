import type { Choices } from "../choices.ts";
import { DERIVED } from "../derived.ts";
import {
  ABSENT,
  type Draft,
  type Drawing,
  drawFields,
  type Field,
  freshName,
  type Holder,
  type OpenStruct,
  type Scale,
  type Site,
  termsOf,
  totalLength,
} from "../draft.ts";
import { call, named, options, Term } from "../term.ts";
import { bitfield, plainBits } from "./bits.ts";
import { typed, unsigned } from "./numbers.ts";

/** What a ref wants of the field that it points to. */
export interface Request {
  readonly role: "length" | "tag" | "flag" | "read";
  readonly largest: number;
  readonly scale?: Scale;
  /** Draws what the field holds. Without it, only `encode` knows. */
  readonly draw?: (choose: Choices) => number;
}

export function refTo({ path, scale }: Holder): Term {
  const { times = 1, minus = 0 } = scale ?? {};
  const scaling = options({ times: times > 1 ? times : undefined, minus: minus || undefined });
  return call("ref", path, scaling);
}

/** A ref to a count, with its scale spelt as two functions. */
export function formulaTo({ path, scale }: Holder): Term {
  const { times, minus } = scale as Scale;
  const formula = new Term(
    `{ decode: (field) => field * ${times} - ${minus}, encode: (count) => (count + ${minus}) / ${times} }`,
    {
      decode: (field: number) => field * times - minus,
      encode: (count: number) => (count + minus) / times,
    },
  );
  return call("ref", path, formula);
}

export function heldBy(holder: Holder, { held }: Drawing): number {
  return held.get(holder) as number;
}

/** The fields in reach that already hold a count. */
export function countsInReach(site: Site): Holder[] {
  return site.structs.flatMap(({ holders }) => holders);
}

/** Adds a field for a ref to point to, somewhere earlier in one of the enclosing structs. */
export function addHolder(site: Site, request: Request): Holder {
  const { choose } = site;
  const level = choose.between(0, (request.draw ? site.structs.length : site.certain) - 1);
  const struct = site.structs[level] as OpenStruct;
  const key = freshName(site, request.draw ? request.role : DERIVED);
  const place = choose.among(["sibling", "sibling", "struct", "bitfield"]);
  const outerKey = place === "sibling" ? undefined : freshName(site, "head");
  const holder: Holder = {
    path: outerKey ? `${outerKey}.${key}` : key,
    scale: request.scale,
    filled: request.role !== "read" && level < site.certain,
    tested: false,
    big: false,
  };
  const asBool = request.role === "flag" && !choose.oneIn(3);

  function carrier(term: Term, longest: number, convert: (held: number) => unknown): Draft {
    return {
      term,
      longest,
      draw(drawing) {
        const held = request.draw?.(drawing.choose) ?? 0;
        drawing.held.set(holder, held);
        const given = drawing.choose.among([held, ABSENT, held ? 0 : 1]);
        if (drawing.decoded || !holder.filled || holder.tested) return convert(held);
        return typeof given === "number" ? convert(given) : ABSENT;
      },
    };
  }

  function wholeField(): Draft {
    if (asBool) return carrier(named("bool"), 1, Boolean);
    const integer = unsigned(choose, request.largest);
    holder.big = integer.big;
    return carrier(integer.term, integer.longest, (held) => typed(integer, held));
  }

  function inBitfield(): Draft {
    const bits = asBool ? 1 : request.largest.toString(2).length + choose.between(0, 3);
    const draft = asBool ? carrier(named("flag"), 0, Boolean) : carrier(plainBits(bits), 0, Number);
    return bitfield(site, { key, bits, draft });
  }

  function inStruct(): Draft {
    const fields: Field[] = [[key, wholeField()]];
    fields.splice(choose.between(0, 1), 0, ["other", unsigned(choose, 0)]);
    if (request.role === "length" && request.draw && choose.oneIn(4)) {
      // Both structs fill this field in, which generated code leaves to the interpreter.
      site.notes.interpreted = true;
      const draw = (drawing: Drawing): unknown => new Uint8Array(heldBy(holder, drawing));
      const term = call("bytes", call("ref", key));
      fields.push(["own", { term, longest: request.largest, draw }]);
    }
    return {
      term: call("struct", termsOf(fields)),
      longest: totalLength(fields.map(([, draft]) => draft)),
      draw: (drawing) => drawFields(fields, drawing),
    };
  }

  let draft = { sibling: wholeField, struct: inStruct, bitfield: inBitfield }[place]();
  // A region makes it a field that is filled in and then fills in an earlier one.
  const chained = place === "struct" && !site.notes.interpreted && choose.oneIn(4);
  if (chained) {
    const outer = { ...site, structs: [struct], certain: 1 };
    const size = addHolder(outer, { role: "length", largest: draft.longest });
    draft = { ...draft, term: call("sized", refTo(size), draft.term) };
  }
  const at = choose.between(chained ? struct.fields.length : 0, struct.fields.length);
  struct.fields.splice(at, 0, [outerKey ?? key, draft]);
  if (request.role === "length" && request.draw) struct.holders.push(holder);
  return holder;
}
