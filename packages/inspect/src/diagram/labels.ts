import { columnsOf } from "../text.ts";

const MAX_LINES = 3;

/** Breaks a label between its words, camelCase ones too, if that makes it fit. */
function wrapped(label: string, columns: number): string[] | undefined {
  const lines: string[] = [];
  for (const word of label.split(/(?<=[a-z\d])(?=[A-Z[])|(?<=[ _])/)) {
    const joined = (lines.at(-1) ?? "") + word;
    if (lines.length && columnsOf(joined.trimEnd()) <= columns) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  const trimmed = lines.map((line) => line.trimEnd());
  const fits = lines.length <= MAX_LINES && trimmed.every((line) => columnsOf(line) <= columns);
  return fits ? trimmed : undefined;
}

/** Fits labels into their boxes, and keeps a legend of those that it had to shorten. */
export class Labels {
  readonly #legend = new Map<string, string>();

  /** The lines of a label in a box so many columns wide. */
  fit(label: string, columns: number): string[] {
    const lines = wrapped(label, columns);
    if (lines) return lines;
    const isShort = /^[!-~]+$/.test(label) && label.length <= MAX_LINES * columns;
    const text = isShort && columns === 1 ? label : this.#abbreviate(label);
    return text.match(new RegExp(`.{1,${columns}}`, "g")) ?? [];
  }

  get legend(): string[] {
    return Array.from(this.#legend, ([short, label]) => `${short}: ${label}`);
  }

  #abbreviate(label: string): string {
    const initials = label.match(/(?<![a-z])[a-z]|(?<![A-Z])[A-Z]/g) ?? ["F"];
    const stem = initials.join("").slice(0, 2).toUpperCase();
    let short = stem;
    for (let count = 2; (this.#legend.get(short) ?? label) !== label; count++) short = stem + count;
    this.#legend.set(short, label);
    return short;
  }
}
