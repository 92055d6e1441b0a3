import { repeat } from "../choices.ts";
import { ABSENT, type Draft, drawFields, type Field, inside, type Site } from "../draft.ts";
import { call, options } from "../term.ts";
import { floatNamed, integerNamed } from "./numbers.ts";

/** The widest alignment, and so more than the padding before any member. */
const MAX_ALIGNMENT = 16;

export function cStruct(site: Site): Draft {
  const { choose } = site;
  const fields = repeat(choose.between(1, 4), (index): Field => {
    const member = inside(site, { ends: undefined, structs: [], certain: 0 });
    const fixed = member.term.codec.size !== undefined;
    return [`c${index}`, fixed ? member : integerNamed(choose.among(["u8", "u16", "i32", "u64"]))];
  });
  const entries = fields.map(([key, { term }]) => [key, term]);
  const pack = choose.among([undefined, undefined, 1, 2, 4]);
  return {
    term: call("cStruct", entries, options({ pack })),
    longest: fields.reduce((sum, [, { longest }]) => sum + longest + MAX_ALIGNMENT, MAX_ALIGNMENT),
    draw: (drawing) => drawFields(fields, drawing),
  };
}

type Item = Pick<Draft, "longest" | "draw">;

const PYTHON_CODES: readonly (readonly [code: string, item: Item])[] = [
  ["B", integerNamed("u8")],
  ["b", integerNamed("i8")],
  ["H", integerNamed("u16")],
  ["l", integerNamed("i32")],
  ["Q", integerNamed("u64")],
  ["e", floatNamed("f16")],
  ["d", floatNamed("f64")],
  ["?", { longest: 1, draw: ({ choose }) => choose.oneIn(2) }],
  ["c", { longest: 1, draw: ({ choose }) => Uint8Array.of(choose.between(0, 255)) }],
  ["x", { longest: 1, draw: () => ABSENT }],
];

export function pyStruct({ choose }: Site): Draft {
  let format: string = choose.among(["<", ">", "!", "="]);
  const items: Item[] = [];
  for (let runs = choose.between(1, 4); runs > 0; runs--) {
    const [code, item] = choose.among(PYTHON_CODES);
    const count = choose.among([1, 1, 0, 3]);
    format += `${count === 1 ? "" : count}${code}${choose.among(["", " "])}`;
    items.push(...repeat(count, () => item));
  }
  return {
    term: call("pyStruct", format),
    longest: items.reduce((sum, { longest }) => sum + longest, 0),
    draw: (drawing) => items.map((item) => item.draw(drawing)).filter((it) => it !== ABSENT),
  };
}
