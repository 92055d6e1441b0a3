import { countOf, formatPath } from "@bytefit/core/protocol";
import { spacedHex } from "./hex.ts";
import { printable } from "./text.ts";

const MAX_CHARACTERS = 48;
const MAX_MEMBERS = 6;
const MAX_DEPTH = 2;

function quoted(text: string): string {
  const shown = JSON.stringify(text.slice(0, MAX_CHARACTERS));
  return text.length > MAX_CHARACTERS ? `${shown}…` : shown;
}

/** A few bytes as text if they are that, and otherwise as hex or by their number. */
function previewBytes(bytes: Uint8Array, depth: number): string {
  const head = bytes.subarray(0, MAX_CHARACTERS + 1);
  const isText = head.length > 1 && head.every((byte) => byte >= 0x20 && byte < 0x7f);
  if (!depth)
    return countOf(bytes.length) + (isText ? ` ${quoted(String.fromCharCode(...head))}` : "");
  return `<${bytes.length > 8 ? countOf(bytes.length) : spacedHex(bytes)}>`;
}

function listed(shown: readonly string[], total: number): string {
  return (total > shown.length ? [...shown, `… ${total - shown.length} more`] : shown).join(", ");
}

function describe(value: unknown, depth: number): string {
  if (typeof value === "string") return quoted(value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null)
    return Object.is(value, -0) ? "-0" : String(value);
  if (value instanceof Uint8Array) return previewBytes(value, depth);
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (depth >= MAX_DEPTH) return "…";
  if (value instanceof Map || value instanceof Set) return describe([...value], depth);
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value)) {
    const items = value as unknown[];
    const shown = Array.from(items.slice(0, MAX_MEMBERS), (item) => describe(item, depth + 1));
    return `[${listed(shown, items.length)}]`;
  }
  const members = Object.entries(value);
  const shown = members
    .slice(0, MAX_MEMBERS)
    .map(([key, member]) => `${formatPath([key])}: ${describe(member, depth + 1)}`);
  return members.length ? `{ ${listed(shown, members.length)} }` : "{}";
}

/** Any value on one short, printable line. */
export function preview(value: unknown): string {
  return printable(describe(value, 0));
}
