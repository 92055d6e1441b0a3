import { centred, widest } from "../text.ts";
import { boxAt, ROW_BITS, type Row } from "./grid.ts";
import { Labels } from "./labels.ts";

/** The line between two rows, left open where a box runs through it. */
function rule(above: Row | undefined, below: Row | undefined): string {
  const bits = Math.max(above?.at(-1)?.to ?? 0, below?.at(-1)?.to ?? 0);
  const isOpen = (bit: number): boolean => bit < bits && boxAt(above, bit) === boxAt(below, bit);
  let line = "+";
  for (let bit = 0; bit < bits; bit++) {
    line += isOpen(bit) ? (isOpen(bit + 1) ? "  " : " +") : "-+";
  }
  return line;
}

function linesOf(row: Row, labels: Labels): string[] {
  const cells = row.map(({ from, to, label, isElastic }) => {
    const columns = 2 * (to - from) - 1;
    const edge = isElastic ? ":" : "|";
    return { columns, edge, lines: label ? labels.fit(label, columns) : [] };
  });
  const height = widest(cells, ({ lines }) => lines.length) || 1;
  return Array.from({ length: height }, (_, line) => {
    const texts = cells.map(({ columns, edge, lines }) => {
      const text = lines[line - ((height - lines.length) >> 1)] ?? "";
      return centred(text, columns) + edge;
    });
    return cells[0]?.edge + texts.join("");
  });
}

export function drawText(rows: readonly Row[]): string {
  const bits = Array.from({ length: rows[0]?.at(-1)?.to ?? ROW_BITS }, (_, bit) => bit);
  const labels = new Labels();
  const lines = [
    bits
      .map((bit) => (bit % 10 ? "  " : ` ${bit / 10}`))
      .join("")
      .trimEnd(),
    bits.map((bit) => ` ${bit % 10}`).join(""),
    ...rows.flatMap((row, index) => [rule(rows[index - 1], row), ...linesOf(row, labels)]),
  ];
  if (rows.length) lines.push(rule(rows.at(-1), undefined));
  const { legend } = labels;
  return [...lines, ...(legend.length ? ["", ...legend] : [])].join("\n");
}
