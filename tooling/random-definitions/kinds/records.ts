import { repeat } from "../choices.ts";
import { DERIVED } from "../derived.ts";
import {
  ABSENT,
  type Draft,
  drawFields,
  type Field,
  freshName,
  inside,
  type OpenStruct,
  type Site,
  termsOf,
  totalLength,
} from "../draft.ts";
import { call, named, options, Term } from "../term.ts";
import { integerNamed } from "./numbers.ts";

/** Names that would trip code which pastes them into source, or looks them up carelessly. */
const AWKWARD_NAMES = ["length", "toString", "__proto__", "two words", '"]}//', "\u2028", "é"];

function padding({ choose }: Site): Draft {
  const size = choose.between(0, 5);
  return { term: call("padding", size), longest: size, draw: () => ABSENT };
}

function derivedField(site: Site, term: Term, longest: number): Field {
  return [freshName(site, DERIVED), { term, longest, draw: () => ABSENT }];
}

/** A field, and another that is computed from it. */
function computedPair(site: Site): Field[] {
  const key = freshName(site, "seed");
  const compute = new Term(
    `(struct: { ${key}: number }) => struct.${key} + 1`,
    (struct: Record<string, number>) => (struct[key] as number) + 1,
  );
  const codec = named(site.choose.among(["u16", "uleb128"]));
  return [[key, integerNamed("u8")], derivedField(site, call("computed", codec, compute), 2)];
}

function checksum(site: Site, keys: readonly string[], at: number): Field {
  const { choose } = site;
  const [codec, digest] = choose.among([
    ["u32", "crc32"],
    ["u16", "internetChecksum"],
  ]);
  const first = choose.between(0, keys.length - 1);
  const range =
    at === 0 || choose.oneIn(2)
      ? options({ from: keys[first], to: keys[choose.between(first, keys.length - 1)] })
      : undefined;
  return derivedField(site, call("checksum", named(codec), named(digest), range), 4);
}

export function struct(site: Site, count: number = site.choose.between(0, 5)): Draft {
  const { choose } = site;
  const open: OpenStruct = { fields: [], holders: [] };
  const { fields } = open;
  const within = { structs: [open, ...site.structs], certain: site.certain + 1 };
  for (let index = 0; index < count; index++) {
    const ends = index === count - 1 ? site.ends : undefined;
    const key = (choose.oneIn(6) && AWKWARD_NAMES[index]) || `f${index}`;
    const draft = choose.oneIn(12) ? padding(site) : inside(site, { ...within, ends });
    fields.push([key, draft]);
  }
  // Nothing may follow a field that can take the rest.
  const place = (): number => choose.between(0, fields.length - (site.ends ? 1 : 0));
  if (count && choose.oneIn(8)) {
    for (const field of computedPair(site)) fields.splice(place(), 0, field);
  }
  if (count && choose.oneIn(5)) {
    const [keys, at] = [fields.map(([key]) => key), place()];
    fields.splice(at, 0, checksum(site, keys, at));
    if (!site.ends && choose.oneIn(3)) fields.push(checksum(site, keys, fields.length));
  }
  const entries = fields.map(([key, { term }]) => [key, term]);
  return {
    term: call("struct", choose.oneIn(3) ? entries : termsOf(fields)),
    longest: totalLength(fields.map(([, draft]) => draft)),
    draw: (drawing) => drawFields(fields, drawing),
  };
}

/** A struct whose fields are lifted into another, beside one of its own. */
export function flattened(site: Site): Draft {
  const [key, groupKey] = [freshName(site, "beside"), freshName(site, "group")];
  const [beside, group] = [integerNamed("u8"), struct(site, site.choose.between(1, 3))];
  const outer = call("struct", { [key]: beside.term, [groupKey]: group.term });
  return {
    term: call("flatten", outer, groupKey),
    longest: totalLength([beside, group]),
    draw: (drawing) => ({ [key]: beside.draw(drawing), ...(group.draw(drawing) as object) }),
  };
}

/** Bytes whose length is held by two fields, in base 4. */
export function splitLength(site: Site): Draft {
  const [high, low] = [freshName(site, DERIVED), freshName(site, DERIVED)];
  const formula = new Term(
    "{ decode: ([high, low]) => 4 * high + low, encode: (length) => [length >> 2, length & 3] }",
    {
      decode: ([high, low]: [number, number]) => 4 * high + low,
      encode: (length: number) => [length >> 2, length & 3],
    },
  );
  const data = call("bytes", call("refs", [high, low], formula));
  return {
    term: call("struct", { [high]: named("u8"), [low]: named("u8"), data }),
    longest: 2 + 9,
    draw: ({ choose }) => ({
      data: Uint8Array.from(repeat(choose.between(0, 9), () => choose.between(0, 255))),
    }),
  };
}

export function tuple(site: Site): Draft {
  const count = site.choose.between(0, 4);
  const items = repeat(count, (index) =>
    inside(site, { ends: index === count - 1 ? site.ends : undefined }),
  );
  const terms = items.map(({ term }) => term);
  return {
    term: call("tuple", terms),
    longest: totalLength(items),
    draw: (drawing) => items.map((item) => item.draw(drawing)),
  };
}
