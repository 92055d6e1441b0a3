import type { Codec } from "@bytefit/core";
import { Choices, repeat } from "../choices.ts";
import { type Draft, inside, type Site } from "../draft.ts";
import { call, named, options, Term } from "../term.ts";
import { addHolder, refTo } from "./holders.ts";
import { cap, takeRest } from "./lengths.ts";
import { boolean, integer, integerNamed, unsigned } from "./numbers.ts";
import { bytes } from "./sequences.ts";
import { string } from "./text.ts";

/** A site from which no ref reaches out. */
const CLOSED = { structs: [], certain: 0 } as const;

function around({ longest, blank, draw }: Draft, term: Term, overhead: number = 0): Draft {
  return { term, longest: longest + overhead, blank, draw };
}

export function withOrder({ choose }: Site, inner: Draft): Draft {
  return around(inner, call(choose.among(["be", "le", "ne"]), inner.term));
}

export function order(site: Site): Draft {
  return withOrder(site, inside(site));
}

export function ordered(site: Site): Draft {
  if (!site.structs.length) return order(site);
  const inner = inside(site);
  const mark = addHolder(site, { role: "read", largest: 1, draw: (it) => it.between(0, 1) });
  const pick = new Term('(mark: unknown) => (mark ? "big" : "little")', (held: unknown) =>
    held ? "big" : "little",
  );
  return around(inner, call("ordered", refTo(mark), pick, inner.term));
}

export function sized(site: Site): Draft {
  const { choose } = site;
  const inner = inside(site, { ends: "region" });
  const { size, minSize } = inner.term.codec;
  const way = choose.among([
    "prefix",
    ...(size === undefined ? [] : (["fixed"] as const)),
    ...(site.certain ? (["ref", "ref"] as const) : []),
    ...(site.ends ? (["rest"] as const) : []),
  ]);
  if (way === "fixed") return around(inner, call("sized", size, inner.term));
  const most = Math.max(inner.longest, minSize);
  const region = (spec: Term): Term =>
    call("sized", spec, inner.term, options({ max: cap(site, most) }));
  if (way === "rest") return around(inner, region(takeRest(site)));
  if (way === "prefix") {
    const prefix = unsigned(choose, most);
    return around(inner, region(prefix.term), prefix.longest);
  }
  const minus = choose.among([0, 4]);
  const scale = { times: size !== undefined && size % 2 === 0 ? 2 : 1, minus };
  return around(
    inner,
    region(refTo(addHolder(site, { role: "length", scale, largest: most + minus }))),
  );
}

export function aligned(site: Site): Draft {
  const inner = inside(site, { ends: undefined });
  const multiple = site.choose.among([1, 2, 4, 7]);
  // The type of `aligned` rounds its greatest size up only to a power of two.
  if (multiple === 7) site.notes.annotated = true;
  return around(inner, call("aligned", multiple, inner.term), multiple - 1);
}

export function constant(site: Site): Draft {
  const { choose } = site;
  const kind = choose.among([integer, boolean, string, bytes]);
  const inner = kind({ ...site, ...CLOSED, ends: undefined });
  const numbers = repeat(6, () => choose.between(0, 2 ** 30));
  const draw = (): unknown =>
    inner.draw({ choose: new Choices(numbers), decoded: true, held: new Map() });
  return {
    term: call("constant", inner.term, draw()),
    longest: inner.longest,
    omittable: true,
    draw,
  };
}

export function transform(site: Site): Draft {
  const inner = inside(site);
  const conversion = new Term(
    "{ decode: (boxed) => ({ boxed }), encode: (box) => box.boxed as never }",
    {
      decode: (boxed: unknown) => ({ boxed }),
      encode: (box: { boxed: unknown }) => box.boxed,
    },
  );
  return {
    term: call("transform", inner.term, conversion),
    longest: inner.longest,
    draw: (drawing) => ({ boxed: inner.draw(drawing) }),
  };
}

export function deferred(site: Site): Draft {
  const inner = withOrder(site, inside(site, CLOSED));
  return around(
    inner,
    call("lazy", new Term(`() => ${inner.term.source}`, () => inner.term.value)),
  );
}

const MAX_LINKS = 3;

/** A linked list, which refers to itself through `lazy`. */
export function recursive(site: Site): Draft {
  const item = inside(site, { ...CLOSED, ends: undefined });
  site.notes.annotated = true;
  const self = new Term("(): Codec => List", () => list.value);
  const next = call("optional", named("bool"), call("lazy", self));
  const list: Term = call("be", call("struct", { item: item.term, next }));
  return {
    term: new Term(`(() => { const List: Codec = ${list.source}; return List; })()`, list.value),
    longest: MAX_LINKS * (item.longest + 1),
    draw: (drawing) =>
      repeat(drawing.choose.between(1, MAX_LINKS), () => item.draw(drawing)).reduce(
        (tail, value) => ({ item: value, next: tail }),
        undefined,
      ),
  };
}

export function custom(site: Site): Draft {
  const inner = integerNamed(site.choose.among(["u8", "u16le", "i32be"]));
  const { source, codec } = inner.term;
  const read = new Term(
    `(reader) => reader.read(${source})`,
    (reader: { read(it: Codec): unknown }) => reader.read(codec),
  );
  const write = new Term(
    `(writer, value: number) => { writer.write(${source}, value); }`,
    (writer: { write(it: Codec, value: unknown): void }, value: unknown) =>
      writer.write(codec, value),
  );
  const size = site.choose.among([inner.longest, undefined]);
  return around(inner, call("custom", options({ size, read, write })));
}
