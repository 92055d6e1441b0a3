import { times } from "../random.ts";
import { duration } from "../table.ts";
import type { ContenderName } from "./contender.ts";
import type { Result } from "./race.ts";
import { fastest, peers } from "./ratios.ts";
import { eventName } from "./workloads.ts";

const WIDTH = 880;
const LEFT = 130;
const RIGHT = 600;
const TOP = 96;
const ROW = 26;

// The chart brings its own background, since a page's theme may differ from the system's.
const style = `
  svg { --paper: #fff; --ink: #1f2328; --faint: #d8dee4; --peer: #6e7781; --ours: #0969da; --slow: #bc4c00 }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #e6edf3; --faint: #30363d; --peer: #9198a1; --ours: #58a6ff; --slow: #f0883e }
  }
  .paper { fill: var(--paper, #fff) }
  text { font: 13px system-ui, sans-serif; fill: var(--ink, #1f2328) }
  line { stroke: var(--faint, #d8dee4) }
  .title { font-size: 15px; font-weight: 600 }
  .hand { fill: var(--ink, #1f2328) }
  .bytefit { fill: var(--ours, #0969da) }
  .no-jit { fill: var(--slow, #bc4c00) }
  .peer { fill: none; stroke: var(--peer, #6e7781); stroke-width: 1.5 }`;

const legend = { hand: "hand-written", bytefit: "bytefit", "no-jit": "jit: false", peer: "a peer" };

/** Series differ in shape as well as colour. */
function marker(series: string, x: number, y: number): string {
  const at = `transform="translate(${x.toFixed(1)} ${y})"`;
  if (series === "hand") return `<path class="hand" ${at} d="M-1-9h2v18h-2z"/>`;
  if (series === "no-jit") return `<path class="no-jit" ${at} d="M0-6l6 6-6 6-6-6z"/>`;
  if (series === "bytefit") return `<circle class="bytefit" ${at} r="5.5"/>`;
  return `<circle class="peer" ${at} r="4"/>`;
}

function text(x: number, y: number, content: string, anchor = "start"): string {
  return `<text x="${x.toFixed(1)}" y="${y + 4}" text-anchor="${anchor}">${content}</text>`;
}

function relativeTimes({ times }: Result): [ContenderName, number][] {
  const base = times.hand ?? Math.min(...Object.values(times));
  return Object.entries(times).map(([name, time]) => [name as ContenderName, time / base]);
}

/** A dot plot: a row for each event, and on it each contender's time on a logarithmic scale. */
export function chart(results: Result[]): string {
  const all = results.flatMap(relativeTimes).map(([, ratio]) => Math.log10(ratio));
  const least = Math.min(0, ...all) - 0.1;
  const most = Math.max(1, ...all) + 0.1;
  const x = (ratio: number) =>
    LEFT + ((Math.log10(ratio) - least) / (most - least)) * (RIGHT - LEFT);
  const bottom = TOP + results.length * ROW - ROW / 2;
  const base = results.some(({ times }) => times.hand) ? "hand-written code" : "the fastest";
  const title = `Time relative to ${base} (logarithmic; left is faster)`;

  const grid = times(Math.floor(most) + 1, (power) => {
    const at = x(10 ** power);
    const line = `<line x1="${at.toFixed(1)}" x2="${at.toFixed(1)}" y1="${TOP - 14}" y2="${bottom}"/>`;
    return line + text(at, TOP - 24, `${(10 ** power).toLocaleString("en")}×`, "middle");
  });
  const rows = results.flatMap((result, index) => {
    const y = TOP + index * ROW;
    const peer = fastest(result, peers);
    const timeOf = (name: ContenderName | undefined) => {
      const time = name && result.times[name];
      return time === undefined ? "" : duration(time);
    };
    return [
      text(16, y, eventName(result)),
      `<line x1="${LEFT}" x2="${RIGHT}" y1="${y}" y2="${y}"/>`,
      ...relativeTimes(result)
        .reverse()
        .map(([name, ratio]) => marker(name, x(ratio), y)),
      text(RIGHT + 72, y, timeOf("bytefit"), "end"),
      text(RIGHT + 150, y, timeOf(peer), "end"),
      text(RIGHT + 160, y, peer ?? ""),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 14}" role="img">`,
    `<title>${title}</title>`,
    `<style>${style}\n</style>`,
    `<rect class="paper" width="100%" height="100%" rx="6"/>`,
    `<text class="title" x="16" y="26">${title}</text>`,
    ...Object.entries(legend).map(
      ([series, label], n) => marker(series, 22 + n * 130, 46) + text(34 + n * 130, 46, label),
    ),
    text(RIGHT + 72, TOP - 24, "bytefit", "end"),
    text(RIGHT + 100, TOP - 24, "fastest peer"),
    ...grid,
    ...rows,
    "</svg>\n",
  ].join("\n");
}
