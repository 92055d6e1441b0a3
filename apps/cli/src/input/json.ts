import { compareNumber, parse as parseStrictly } from "lossless-json";
import { DataError, messageOf } from "../failure.ts";
import { errorAt, excerpt } from "./text.ts";

/**
 * `JSON.parse`, except that it loses nothing in silence: neither a number's digits nor a repeated
 * key. The native parser does the work, being far faster and leaner, and the strict one explains.
 */
export function parseJson(text: string, firstLine?: number): unknown {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    if (!text.trim()) throw new DataError("the input is empty: expected JSON");
    throw strictError(text, firstLine) ?? new DataError(`not JSON: ${messageOf(error)}`);
  }
  const repeated = scan(text, firstLine) > countKeys(data) && strictError(text, firstLine);
  if (repeated) throw repeated;
  return data;
}

function strictError(text: string, firstLine: number | undefined): DataError | undefined {
  try {
    parseStrictly(text);
    return undefined;
  } catch (error) {
    const [, reason, position] = /^(.*) at position (\d+)$/s.exec(messageOf(error)) ?? [];
    if (!reason) return undefined;
    const index = Number(position);
    const cause = commonSlip(text.slice(0, index), text.slice(index), reason, firstLine);
    return errorAt(text, index, `bad JSON: ${cause ?? reason}`, firstLine);
  }
}

function commonSlip(
  before: string,
  after: string,
  reason: string,
  line?: number,
): string | undefined {
  if (/^(NaN|Infinity)/.test(after)) return "NaN and the infinities go in quotes";
  if (/^\/[/*]/.test(after)) return "comments are not allowed";
  if (/^[\]}]/.test(after) && before.trimEnd().endsWith(",")) return "a trailing comma";
  if (line && !after) return "the line ends early, and --lines takes one whole record a line";
  if (!line && reason.startsWith("Expected end of input") && /^[[{]/.test(after)) {
    return "a second value, but JSON Lines need --lines";
  }
  return undefined;
}

/** Checks each number in valid JSON, and counts the keys. */
function scan(text: string, firstLine: number | undefined): number {
  const token = /[":]|-?\d[\d.e+-]*/gi;
  let keys = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [word] = match;
    if (word === ":") keys++;
    else if (word === '"') token.lastIndex = endOfString(text, token.lastIndex);
    else if (!isExact(word)) {
      const reason = `${excerpt(word)} can't be exact as a JSON number: it would become ${Number(word)}`;
      const hint = /^-?\d+$/.test(word) ? " (put it in quotes)" : "";
      throw errorAt(text, match.index, reason + hint, firstLine);
    }
  }
  return keys;
}

function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start); ; quote = text.indexOf('"', quote + 1)) {
    let backslashes = 0;
    while (text[quote - backslashes - 1] === "\\") backslashes++;
    if (backslashes % 2 === 0) return quote + 1;
  }
}

/** A fraction may round, as any float does, but not to a whole number or to infinity. */
function isExact(literal: string): boolean {
  const value = Number(literal);
  if (!Number.isFinite(value)) return false;
  if (!Number.isInteger(value) || String(value) === literal) return true;
  if (value === 0) return /^[^1-9]*(e|$)/i.test(literal);
  // Past 2^53, the shortest digits that name a float differ from its exact ones.
  return [value, BigInt(value)].some((form) => compareNumber(literal, String(form)) === 0);
}

function countKeys(data: unknown): number {
  let keys = 0;
  for (const pending = [data]; pending.length; ) {
    const item = pending.pop();
    if (typeof item !== "object" || item === null) continue;
    const values = Object.values(item);
    if (!Array.isArray(item)) keys += values.length;
    for (const value of values) if (typeof value === "object") pending.push(value);
  }
  return keys;
}
