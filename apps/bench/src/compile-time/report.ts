import { rmSync } from "node:fs";
import type { Options } from "../options.ts";
import { duration, printTable, printTargets, type Target } from "../table.ts";
import { inFreshProcess } from "../worker.ts";
import { buildDeclarations, type Cost, compilerVersion } from "./check.ts";
import { libraries, messagesProgram, unionProgram } from "./programs.ts";

const compared = libraries.map((name) => [`${name}, 500 × 12`, messagesProgram(name, 500, 12)]);

const scaled = Object.entries({
  "bytefit, 100 × 12": messagesProgram("bytefit", 100, 12),
  "bytefit, 1,000 × 12": messagesProgram("bytefit", 1000, 12),
  "bytefit, 1 × 100": messagesProgram("bytefit", 1, 100),
  "bytefit, 1 × 1,000": messagesProgram("bytefit", 1, 1000),
  "bytefit, 200 × 12 and their union": unionProgram(200),
});

/** The best cost of each program, each time from a compiler that has not warmed up. */
async function measure(programs: string[][]): Promise<Map<string, Cost>> {
  const costs = new Map<string, Cost>();
  const declarations = buildDeclarations();
  try {
    for (const [name = "", source = ""] of programs) {
      const cost = await inFreshProcess("check", (worker) =>
        worker.call("check", source, declarations),
      );
      if (cost.milliseconds < (costs.get(name)?.milliseconds ?? Infinity)) costs.set(name, cost);
    }
  } finally {
    rmSync(declarations, { recursive: true });
  }
  return costs;
}

export async function report({ quick }: Options): Promise<void> {
  const costs = await measure([...compared, ...scaled, ...(quick ? [] : compared)]);
  printTable(`Checking messages × fields on TypeScript ${compilerVersion()}`, [
    ["", "check time", "instantiations"],
    ...[...costs].map(([name, { milliseconds, instantiations }]) => [
      name,
      duration(milliseconds * 1e6),
      instantiations.toLocaleString("en"),
    ]),
  ]);

  const ratio = (of: keyof Cost, a: string, b: string) =>
    (costs.get(a)?.[of] ?? Number.NaN) / (costs.get(b)?.[of] ?? Number.NaN);
  const against = (peer: string) => ({
    name: `check time, bytefit ÷ ${peer}`,
    value: ratio("milliseconds", "bytefit, 500 × 12", `${peer}, 500 × 12`),
  });
  const tenfold = (what: string, large: string, small: string) =>
    (["milliseconds", "instantiations"] as const).map(
      (of): Target => ({
        name: `${of === "milliseconds" ? "check time" : of}, 1,000 ${what} ÷ 100`,
        value: ratio(of, `bytefit, ${large}`, `bytefit, ${small}`),
        bound: "≤",
        must: 12,
      }),
    );
  printTargets("Compile time", [
    { ...against("@solana/codecs"), bound: "<", must: 1 },
    { ...against("micro-packed"), bound: "≤", must: 3, aim: 1 },
    ...tenfold("messages", "1,000 × 12", "100 × 12"),
    ...tenfold("fields", "1 × 1,000", "1 × 100"),
  ]);
}
