import { columnsOf, widest } from "../text.ts";
import { type Box, boxAt, ROW_BITS, type Row, type Segment } from "./grid.ts";
import { Labels } from "./labels.ts";

// In pixels. A character of a 13-pixel monospace font is a little under 8 wide.
const BIT = 28;
const CHARACTER = 8;
const LINE = 15;
const PADDING = 11;
const MARGIN = 12;
const RULER = 20;

const INK = "#1f2933";
const FAINT = "#616e7c";
const FILLS = ["#dbeafe", "#fef3c7", "#dcfce7", "#fce7f3", "#ede9fe", "#ffedd5", "#cffafe"];

const xOf = (bit: number): number => MARGIN + bit * BIT;

function escapeXml(text: string): string {
  return text.replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function text(x: number, y: number, content: string): string {
  return `<text x="${x}" y="${y}">${escapeXml(content)}</text>`;
}

/** The line between two rows, left open where a box runs through it. */
function rule(above: Row | undefined, below: Row | undefined, y: number): string {
  const isDrawn = (bit: number): boolean => boxAt(above, bit) !== boxAt(below, bit);
  let path = "";
  for (let bit = 0; bit < ROW_BITS; bit++) {
    if (!isDrawn(bit)) continue;
    if (!isDrawn(bit - 1)) path += `M${xOf(bit)} ${y}`;
    if (!isDrawn(bit + 1)) path += `H${xOf(bit + 1)}`;
  }
  return path;
}

export function drawSvg(rows: readonly Row[]): string {
  const labels = new Labels();
  const fills = new Map<Box, string | undefined>();
  const boxes: string[] = [];
  const edges = { solid: "", dashed: "" };
  let y = MARGIN + RULER;

  function draw({ box, from, to, isElastic }: Segment, lines: string[], height: number): void {
    if (!fills.has(box)) fills.set(box, FILLS[fills.size % FILLS.length]);
    const area = `x="${xOf(from)}" y="${y}" width="${(to - from) * BIT}" height="${height}"`;
    const firstLine = y + (height - lines.length * LINE) / 2 + LINE - 3;
    const label = lines.map((line, index) =>
      text(xOf((from + to) / 2), firstLine + index * LINE, line),
    );
    const title = `<title>${escapeXml(box.description)}</title>`;
    boxes.push(`<g>${title}<rect ${area} fill="${fills.get(box)}"/>${label.join("")}</g>`);
    for (const bit of from ? [to] : [from, to]) {
      edges[isElastic ? "dashed" : "solid"] += `M${xOf(bit)} ${y}v${height}`;
    }
  }

  rows.forEach((row, index) => {
    const texts = row.map(({ from, to, label }) =>
      label ? labels.fit(label, Math.floor(((to - from) * BIT - 4) / CHARACTER)) : [],
    );
    const height = (widest(texts, (lines) => lines.length) || 1) * LINE + 2 * PADDING;
    for (const [at, segment] of row.entries()) draw(segment, texts[at] ?? [], height);
    edges.solid += rule(rows[index - 1], row, y);
    y += height;
  });
  edges.solid += rule(rows.at(-1), undefined, y);

  const bits = rows[0]?.at(-1)?.to ?? ROW_BITS;
  const ruler = Array.from({ length: bits }, (_, bit) =>
    text(xOf(bit + 0.5), MARGIN + 12, `${bit}`),
  );
  const { legend } = labels;
  const notes = legend.map((line, index) => text(MARGIN, y + 6 + (index + 1) * LINE, line));
  const width = 2 * MARGIN + Math.max(bits * BIT, widest(legend, columnsOf) * CHARACTER);
  const height = y + MARGIN + (legend.length && 6 + legend.length * LINE);
  const font = 'font-family="ui-monospace, Menlo, Consolas, monospace" font-size="13"';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" aria-label="Packet diagram" ${font}>`,
    `<rect width="${width}" height="${height}" rx="6" fill="#fff"/>`,
    `<g fill="${FAINT}" font-size="11" text-anchor="middle">${ruler.join("")}</g>`,
    `<g fill="${INK}" text-anchor="middle">`,
    ...boxes,
    "</g>",
    `<g fill="none" stroke="${INK}" shape-rendering="crispEdges">`,
    `<path d="${edges.solid}"/>`,
    `<path d="${edges.dashed}" stroke-dasharray="3 3"/>`,
    "</g>",
    `<g fill="${FAINT}">${notes.join("")}</g>`,
    "</svg>",
  ].join("\n");
}
