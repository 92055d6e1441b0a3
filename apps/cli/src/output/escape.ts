/** What a terminal would obey or hide: controls, direction overrides, line separators. */
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029\ufeff]/gu;

/** Those of them that `JSON.stringify` leaves as they are. */
const UNPRINTABLE_IN_JSON = /[\x7f-\x9f\p{Bidi_Control}\u2028\u2029\ufeff]/gu;

const spell = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** `text` as one line that is safe to print. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, spell);
}

/** JSON that is safe to print, with a final newline. */
export function jsonText(data: unknown, indent?: number): string {
  return `${JSON.stringify(data, undefined, indent).replace(UNPRINTABLE_IN_JSON, spell)}\n`;
}
