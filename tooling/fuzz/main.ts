import { parseArgs } from "node:util";
import { definitionTarget } from "./definition-targets.ts";
import { formatTargets } from "./format-targets.ts";
import { describeFind, fuzz } from "./fuzz.ts";
import { Random } from "./random.ts";
import type { Target } from "./target.ts";

/** Enough to repay making a definition and generating its code. */
const INPUTS_PER_TURN = 1000;
const REPORT_EVERY = 500_000;

const { values } = parseArgs({
  options: {
    inputs: { type: "string", default: "100000" },
    seed: { type: "string", default: "1" },
    samples: { type: "string", default: "../shared/samples" },
  },
});

function countOf(option: "inputs" | "seed"): number {
  if (/^\d+$/.test(values[option])) return Number(values[option]);
  console.error(`--${option} must be a whole number, got "${values[option]}"`);
  process.exit(2);
}

const [inputs, seed] = [countOf("inputs"), countOf("seed")];
const formats = formatTargets(seed, values.samples);
// A whole file has more ways to be wrong than one of its fields, so it gets more turns.
const wholes = formats.filter(
  ({ seeds, encode }) => !encode || seeds.some((it) => it.length > 128),
);
const random = new Random(seed);
const total = { inputs: 0, accepted: 0, definitions: 0, finds: 0 };
const reported = new Set<string>();
let formatTurns = 0;

function nextTarget(): Target {
  if (random.oneIn(2)) {
    total.definitions++;
    return definitionTarget(random);
  }
  return random.oneIn(3)
    ? random.among(wholes)
    : (formats[formatTurns++ % formats.length] as Target);
}

// Most inputs are refused, and capturing a stack costs more than decoding.
Error.stackTraceLimit = 0;
console.log(`Seed ${seed}: random definitions, and ${formats.length} decoders of shipped formats`);
while (total.inputs < inputs) {
  const count = Math.min(INPUTS_PER_TURN, inputs - total.inputs);
  const { accepted, finds } = fuzz(nextTarget(), count, random);
  total.inputs += count;
  total.accepted += accepted;
  for (const find of finds) {
    const key = find.target.name + find.violation.promise;
    if (!reported.has(key)) console.log(`\n${describeFind(find)}\n`);
    total.finds = reported.add(key).size;
  }
  if (total.inputs % REPORT_EVERY && total.inputs < inputs) continue;
  const counts = Object.entries(total).map(([name, it]) => `${it.toLocaleString("en")} ${name}`);
  console.log(`${counts.join(", ")}, ${Math.round(process.uptime())} s`);
}
process.exitCode = total.finds ? 1 : 0;
