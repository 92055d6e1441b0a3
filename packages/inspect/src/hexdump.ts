import { type ByteSource, type Codec, CodecError } from "@bytefit/core";
import { countOf, show, toBytes } from "@bytefit/core/protocol";
import { BOLD, DIM, FAULT, FAULTY_BYTE, FIELD_STYLES, painter, wantsColor } from "./color.ts";
import { type Entry, entriesOf } from "./dump-entries.ts";
import { type ExplainOptions, explain } from "./explain.ts";
import { spacedHex } from "./hex.ts";
import { columnsOf, printable, widest } from "./text.ts";

/** Options for `hexdump`: those of `decode`, and how the dump looks. */
export interface HexdumpOptions extends ExplainOptions {
  /** Whether to use ANSI colours. By default, if standard output is a terminal and `NO_COLOR` is unset. */
  readonly color?: boolean | undefined;
  /** Bytes to a line. Default 8. */
  readonly width?: number | undefined;
  /** A list shows its first so many items and its last. Default 16. */
  readonly maxItems?: number | undefined;
  /** A field shows at most so many lines of bytes. Default 4. */
  readonly maxLines?: number | undefined;
}

const MAX_WIDTH = 1024;
/** Longer labels push their own value aside, rather than every line's. */
const MAX_LABEL_COLUMNS = 40;
const MAX_INDENT = 32;

function checkPositive(name: string, count: number, most: number): number {
  if (count >= 1 && count <= most && (Number.isInteger(count) || count === Infinity)) return count;
  const range = most === Infinity ? "up" : `to ${most}`;
  throw new CodecError(
    "out-of-range",
    `${name} must be an integer from 1 ${range}, got ${show(count)}`,
  );
}

/** A member among its container's bits, as in `..01 1...`, or in words if that is too long. */
function bitPattern({ offset, length, raw, of }: NonNullable<Entry["bits"]>, room: number): string {
  const digits = ".".repeat(offset) + raw.toString(2).padStart(length, "0");
  const pattern = digits.padEnd(of, ".").replace(/.{4}(?!$)/g, "$& ");
  if (pattern.length <= room) return pattern;
  return length === 1 ? `bit ${offset}` : `bits ${offset}-${offset + length - 1}`;
}

/** Where the lines that are shown start: the first few, and the one with the fault. */
function lineStarts(
  { start, end }: Entry,
  width: number,
  maxLines: number,
  fault: number,
): number[] {
  const total = Math.ceil((end - start) / width);
  const shown = total > maxLines ? Math.max(maxLines - 1, 1) : total;
  const starts = Array.from({ length: shown }, (_, line) => start + line * width);
  if (fault >= start + shown * width && fault < end) starts.push(fault - ((fault - start) % width));
  return starts;
}

/**
 * The bytes beside the names and values of their fields, with long runs folded. If they do not
 * decode, the failing byte is marked with the error.
 *
 * @example
 * console.log(hexdump(Png, readFileSync("icon.png")));
 */
export function hexdump(codec: Codec, bytes: ByteSource, options?: HexdumpOptions): string {
  const data = toBytes(bytes);
  const width = checkPositive("width", options?.width ?? 8, MAX_WIDTH);
  const maxLines = checkPositive("maxLines", options?.maxLines ?? 4, Infinity);
  const paint = painter(options?.color ?? wantsColor());
  const root = explain(codec, data, { ...options, maxItems: options?.maxItems ?? 16 });
  const entries = entriesOf(root, data.length);

  const labelOf = ({ depth, label }: Entry): string =>
    "  ".repeat(Math.min(depth, MAX_INDENT)) + label;
  const labelColumns = Math.min(
    widest(entries, (it) => columnsOf(labelOf(it))),
    MAX_LABEL_COLUMNS,
  );
  const hexColumns = 3 * width - 1;
  const digits = Math.max(data.length.toString(16).length, 4);
  const lines: string[] = [];
  let unmarked = root.error;
  let fields = 0;

  function print(offset: number | undefined, cell: string, columns: number, note: string): void {
    const margin = offset?.toString(16).padStart(digits, "0");
    const gap = " ".repeat(Math.max(hexColumns - columns, 0));
    lines.push(
      `${margin ? paint(DIM, margin) : " ".repeat(digits)}  ${cell}${gap}  ${note}`.trimEnd(),
    );
  }

  function mark(column: number): void {
    const message = printable(unmarked?.message ?? "");
    lines.push(" ".repeat(digits + 2 + 3 * column) + paint(FAULT, `^^ ${message}`));
    unmarked = undefined;
  }

  function printBytes(start: number, end: number, style: string, note: string): void {
    const column = unmarked && unmarked.offset < end ? unmarked.offset - start : -1;
    const run = (from: number, to: number, look: string): string =>
      paint(look, spacedHex(data.subarray(from, to)));
    const at = start + column;
    const runs =
      column < 0
        ? [run(start, end, style)]
        : [run(start, at, style), run(at, at + 1, FAULTY_BYTE), run(at + 1, end, style)];
    print(start, runs.filter(Boolean).join(" "), 3 * (end - start) - 1, note);
    if (column >= 0) mark(column);
  }

  function printEntry(entry: Entry): void {
    const { start, end, bits } = entry;
    const fieldStyle = entry.style === "field" && FIELD_STYLES[fields++ % FIELD_STYLES.length];
    const style = fieldStyle || (entry.style === "heading" ? BOLD : DIM);
    const label = labelOf(entry);
    const gap = " ".repeat(Math.max(labelColumns - columnsOf(label), 0) + 2);
    let note = paint(style, label) + gap + entry.value;
    if (bits || start === end || entry.style === "skipped") {
      const cell = bits ? bitPattern(bits, hexColumns) : start === end ? "" : "…";
      print(start === end ? undefined : start, paint(style, cell), cell.length, note);
      return;
    }
    let reached = start;
    const skipTo = (offset: number): void => {
      const cell = `… ${countOf(offset - reached, "more byte")}`;
      if (offset > reached) print(reached, paint(DIM, cell), cell.length, "");
    };
    for (const from of lineStarts(entry, width, maxLines, unmarked?.offset ?? -1)) {
      skipTo(from);
      reached = Math.min(from + width, end);
      printBytes(from, reached, style, note);
      note = "";
    }
    skipTo(end);
  }

  entries.forEach(printEntry);
  if (unmarked) mark(0);
  return lines.join("\n");
}
