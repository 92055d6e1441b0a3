import { parseArgs } from "node:util";
import { type ContenderName, contenderNames } from "./race/contender.ts";
import { type WorkloadName, workloadNames } from "./race/workloads.ts";

const partNames = ["race", "stream", "startup", "types", "bundle"] as const;
export type Part = (typeof partNames)[number];

export interface Options {
  parts: Part[];
  workloads: WorkloadName[];
  contenders: ContenderName[];
  quick: boolean;
  chart: string | undefined;
  help: boolean;
}

export const usage = `Usage: npm run bench -- [options]
       node apps/bench/from-source.mjs [options]   (the current sources, with no build)

  --parts LIST       ${partNames.join(",")}
  --only LIST        ${workloadNames.join(",")}
  --contenders LIST  ${contenderNames.join(",")}
  --quick            fewer samples
  --chart FILE       draw the race as an SVG

With --only or --contenders, and no --parts, only the race runs.`;

function choose<Name extends string>(
  flag: string,
  list: string | undefined,
  known: readonly Name[],
): Name[] {
  const chosen: readonly string[] = list?.split(",") ?? known;
  const unknown = chosen.find((name) => !known.some((each) => each === name));
  if (unknown !== undefined) {
    throw new Error(`--${flag} has no "${unknown}": choose from ${known.join(", ")}`);
  }
  return known.filter((name) => chosen.includes(name));
}

export function parseOptions(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      parts: { type: "string" },
      only: { type: "string" },
      contenders: { type: "string" },
      quick: { type: "boolean", default: false },
      chart: { type: "string" },
      help: { type: "boolean", short: "h", default: false },
    },
  });
  const filtered = values.only !== undefined || values.contenders !== undefined;
  const parts = choose("parts", values.parts ?? (filtered ? "race" : undefined), partNames);
  if (values.chart !== undefined && !parts.includes("race")) {
    throw new Error("--chart draws the race: add race to --parts");
  }
  return {
    parts,
    workloads: choose("only", values.only, workloadNames),
    contenders: choose("contenders", values.contenders, contenderNames),
    quick: values.quick,
    chart: values.chart,
    help: values.help,
  };
}
