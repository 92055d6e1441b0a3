import type { Choices } from "../choices.ts";
import type { Draft, Site } from "../draft.ts";
import { call, named, options } from "../term.ts";
import { byteCount, length } from "./lengths.ts";

const ENCODINGS = [undefined, "ascii", "latin1", "utf-8", "utf-16le", "utf-16be"] as const;
type Encoding = (typeof ENCODINGS)[number];

const ASCII = ["a", "Z", " ", "\0", "\x7f", '"'];
const LATIN1 = [...ASCII, "é", "\x80", "ÿ"];
const UNICODE = [...LATIN1, "Ā", "€", "\ufeff", "\uffff", "😀", "\u{10ffff}"];

function unitOf(encoding: Encoding): number {
  return encoding?.startsWith("utf-16") ? 2 : 1;
}

function widthOf(character: string, encoding: Encoding): number {
  if (encoding === "latin1") return 1;
  return unitOf(encoding) === 2 ? 2 * character.length : Buffer.byteLength(character);
}

/** Text of exactly `size` bytes. */
function drawText(choose: Choices, encoding: Encoding, size: number, nul: boolean): string {
  const widest = encoding === "ascii" ? ASCII : encoding === "latin1" ? LATIN1 : UNICODE;
  const alphabet = choose.among([ASCII, widest]).filter((character) => nul || character !== "\0");
  let text = "";
  for (let left = size; left > 0; ) {
    const drawn = choose.among(alphabet);
    const character = widthOf(drawn, encoding) <= left ? drawn : "a";
    text += character;
    left -= widthOf(character, encoding);
  }
  return text;
}

export function string(site: Site): Draft {
  const encoding = site.choose.among(ENCODINGS);
  const unit = unitOf(encoding);
  const count = length(site, byteCount(site), unit);
  const fixed = typeof count.spec === "number";
  const pad = fixed ? site.choose.among([undefined, " ", "none", "\0"]) : undefined;
  return {
    term: call("string", count.spec, options({ encoding, pad, max: count.max })),
    longest: count.overhead + count.most,
    draw(drawing) {
      const { choose, decoded } = drawing;
      const size = count.draw(drawing);
      if (!fixed || pad === "none") return drawText(choose, encoding, size, true);
      const text = drawText(choose, encoding, unit * choose.between(0, size / unit), pad === " ");
      return decoded && pad === " " ? text.replace(/ +$/, "") : text;
    },
  };
}

export function cString(site: Site): Draft {
  const encoding = site.choose.among(ENCODINGS);
  const unit = unitOf(encoding);
  const units = byteCount(site);
  const max = site.choose.among([undefined, unit * units]);
  return {
    term: call("cString", options({ encoding, max })),
    longest: unit * (units + 1),
    draw: ({ choose }) => drawText(choose, encoding, unit * choose.between(0, units), false),
  };
}

export function character(): Draft {
  return { term: named("char32"), longest: 4, draw: ({ choose }) => choose.among(UNICODE) };
}
