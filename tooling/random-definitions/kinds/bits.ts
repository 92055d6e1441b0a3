import type { Choices } from "../choices.ts";
import { ABSENT, type Draft, drawFields, type Field, type Site, termsOf } from "../draft.ts";
import { call, named, options, Term } from "../term.ts";
import { drawInteger, integerNamed, rangeOf } from "./numbers.ts";

/** A member that a bitfield must have. */
export interface Wanted {
  readonly key: string;
  readonly bits: number;
  readonly draft: Draft;
}

export function plainBits(bits: number): Term {
  return new Term(`${bits}`, bits);
}

function member(choose: Choices, bits: number): Draft {
  const draft = (term: Term, draw: Draft["draw"]): Draft => ({ term, longest: 0, draw });
  const kind = choose.among(["plain", "plain", "signed", "enum", "pad", "constant"]);
  if (bits === 1 && kind !== "pad" && !choose.oneIn(4)) {
    return draft(named("flag"), (drawing) => drawing.choose.oneIn(2));
  }
  if (kind === "pad") return draft(call("padBits", bits), () => ABSENT);
  if (kind === "enum" && bits <= 48) {
    const term = call("enumBits", bits, { none: 0, all: 2 ** bits - 1 });
    return draft(term, (drawing) => drawing.choose.among(["none", "all"]));
  }
  if (kind === "constant" && bits <= 48) {
    const value = 2 ** (bits - 1);
    return { ...draft(call("constantBits", bits, value), () => value), omittable: true };
  }
  const signed = kind === "signed";
  const term = signed ? call("signedBits", bits) : plainBits(bits);
  return draft(term, (drawing) => drawInteger(rangeOf(bits, signed), drawing));
}

const CONTAINERS = (["u8", "u16", "u16le", "u24", "u32", "u48", "u64", "u128"] as const).map(
  integerNamed,
);

export function bitfield({ choose }: Site, wanted?: Wanted): Draft {
  const taken = wanted?.bits ?? 0;
  const container = choose.among(CONTAINERS.filter(({ longest }) => longest * 8 >= taken));
  const members: Field[] = [];
  for (let left = container.longest * 8 - taken; left > 0; ) {
    const bits = left - choose.between(0, left - 1);
    const width = members.length < 6 && choose.oneIn(3) ? 1 : bits;
    members.push([`m${members.length}`, member(choose, width)]);
    left -= width;
  }
  if (wanted) members.splice(choose.between(0, members.length), 0, [wanted.key, wanted.draft]);
  const first = choose.among([undefined, "lsb", "msb"]);
  return {
    term: call("bitfield", container.term, termsOf(members), options({ first })),
    longest: container.longest,
    draw: (drawing) => drawFields(members, drawing),
  };
}
