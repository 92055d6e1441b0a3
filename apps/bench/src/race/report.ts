import { writeFileSync } from "node:fs";
import type { Options } from "../options.ts";
import { duration, figure, printTable, printTargets } from "../table.ts";
import { chart } from "./chart.ts";
import { type Result, race } from "./race.ts";
import { fastest, growth, interpretedLead, lead, overHand, peers, targets } from "./ratios.ts";
import { eventName, workloads } from "./workloads.ts";

const shown = (value: number) => (Number.isNaN(value) ? "" : figure(value));

export async function report(options: Options): Promise<void> {
  const outcome = await race(options);
  const results = outcome.results.filter(({ tenth }) => !tenth);
  const { contenders } = options;

  printTable(
    "Workloads",
    options.workloads.map((name) => [name, workloads[name].describe()]),
    2,
  );

  printTable("Time per call, with the same bytes and values from each (n/a: the library can't)", [
    ["", ...contenders],
    ...results.map((result) => [
      eventName(result),
      ...contenders.map((name) => {
        const time = result.times[name];
        return time === undefined ? "n/a" : duration(time);
      }),
    ]),
  ]);

  const columns = Object.entries<(result: Result) => string>({
    "bytefit ÷ hand": (result) => shown(overHand(result)),
    "fastest peer": (result) => fastest(result, peers) ?? "",
    "peer ÷ bytefit": (result) => shown(lead(result)),
    "interpreter ÷ no-jit": (result) => shown(interpretedLead(result)),
    "10× data: bytefit": (result) => shown(growth(result, outcome.results, "bytefit")),
    "10× data: hand": (result) => shown(growth(result, outcome.results, "hand")),
  }).filter(([, cell]) => results.some(cell));
  if (columns.length > 0) {
    printTable("Ratios", [
      ["", ...columns.map(([title]) => title)],
      ...results.map((result) => [eventName(result), ...columns.map(([, cell]) => cell(result))]),
    ]);
  }

  printTargets("Run time", targets(outcome));
  if (options.chart !== undefined) writeFileSync(options.chart, chart(results));
}
