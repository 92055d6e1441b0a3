/** Controls, line breaks, and invisible characters such as those that reorder text. */
const UNPRINTABLE = /[\p{C}\p{Zl}\p{Zp}]/gu;
const WIDE = /[\p{sc=Han}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/gu;

/** Text that a terminal shows and does not obey. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = (character.codePointAt(0) as number).toString(16);
    return code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, "0")}`;
  });
}

/** About how many columns of a terminal some printable text takes. */
export function columnsOf(text: string): number {
  return [...text.replace(/\p{M}/gu, "").replace(WIDE, "  ")].length;
}

export function padded(text: string, columns: number): string {
  return text + " ".repeat(Math.max(columns - columnsOf(text), 0));
}

export function centred(text: string, columns: number): string {
  return padded(" ".repeat(Math.max((columns - columnsOf(text)) >> 1, 0)) + text, columns);
}

/** The greatest measure among any number of items. */
export function widest<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  return items.reduce((most, item) => Math.max(most, measure(item)), 0);
}
