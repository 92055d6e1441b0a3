import type { ByteOrder, Codec } from "@bytefit/core";
import { countOf } from "@bytefit/core/protocol";
import { isFrame, outline, type Slot } from "./outline.ts";
import { columnsOf, padded, printable, widest } from "./text.ts";

/** Options for `layout`. */
export interface LayoutOptions {
  /** The byte order of the numbers that have none of their own. */
  readonly order?: ByteOrder | undefined;
}

/** Where a slot starts: at least `min` bytes into the whole, or into a list's item. */
interface Position {
  readonly min: number;
  readonly isExact: boolean;
  readonly inItem: boolean;
}

const HEADINGS = ["Offset", "Size", "Field", "Type", "Order"];

/** A code span, in which Markdown reads no markup but a table's `|`. */
function code(text: string): string {
  // A backslash before a bar could take the bar's own escape for itself.
  const safe = printable(text)
    .replace(/\\(?=\\*\|)/g, "\\u005c")
    .replaceAll("|", "\\|");
  const fence = "`".repeat(widest(safe.match(/`+/g) ?? [], (run) => run.length) + 1);
  return fence.length > 1 ? `${fence} ${safe} ${fence}` : safe && fence + safe + fence;
}

function sizeOf({ min, max, bits }: Slot): string {
  if (bits) return countOf(bits.length, "bit");
  if (min === max) return String(min);
  return max > Number.MAX_SAFE_INTEGER ? `≥ ${min}` : `${min}–${max}`;
}

function rowOf(slot: Slot, { min, isExact, inItem }: Position): string[] {
  const { path, type, order = "", bits } = slot;
  const offset = `${isExact ? "" : "≥ "}${inItem ? "+" : ""}${min}${bits ? `, bit ${bits.offset}` : ""}`;
  const ordering = order.startsWith("by ") ? `by ${code(order.slice(3))}` : order;
  return [offset, sizeOf(slot), code(path), code(type), ordering];
}

function addRows(rows: string[][], slot: Slot, start: Position): void {
  const { arrangement, parts } = slot;
  const isCase = slot.path.endsWith(">");
  const saysNothing = parts.length && (slot.type === "struct" || (isFrame(slot) && !isCase));
  if (!saysNothing) rows.push(rowOf(slot, start));
  let position = arrangement === "items" ? { min: 0, isExact: true, inItem: true } : start;
  for (const part of parts) {
    addRows(rows, part, position);
    if (arrangement !== "sequence") continue;
    const isExact = position.isExact && part.min === part.max;
    position = { ...position, min: position.min + part.min, isExact };
  }
}

/** A Markdown table of a codec's fields, with their offsets, sizes, types and byte orders. */
export function layout(codec: Codec, options?: LayoutOptions): string {
  const rows = [HEADINGS];
  addRows(rows, outline(codec, options?.order), { min: 0, isExact: true, inItem: false });
  const widths = HEADINGS.map((_, column) => widest(rows, (row) => columnsOf(row[column] ?? "")));
  const rule = widths.map((width) => "-".repeat(width));
  rows.splice(1, 0, rule);
  const line = (row: string[]): string =>
    `| ${widths.map((width, column) => padded(row[column] ?? "", width)).join(" | ")} |`;
  return rows.map(line).join("\n");
}
