import type { Options } from "../options.ts";
import { duration, printTable, printTargets } from "../table.ts";
import { inFreshProcess } from "../worker.ts";
import type { Library } from "./measure.ts";

const MESSAGES = 200;

export async function report({ quick }: Options): Promise<void> {
  const best: Record<Library, number> = {
    bytefit: Infinity,
    "no-jit": Infinity,
    "micro-packed": Infinity,
  };
  const libraries = Object.keys(best) as Library[];
  for (let round = 0; round < (quick ? 3 : 9); round++) {
    for (const library of libraries) {
      const elapsed = await inFreshProcess("startup", (worker) =>
        worker.call("defineAndUse", library, MESSAGES),
      );
      best[library] = Math.min(best[library], elapsed);
    }
  }
  printTable(
    `Defining ${MESSAGES} messages of 12 fields and using each once, in a fresh process`,
    libraries.map((library) => [library, duration(best[library] * 1e6)]),
  );
  const value = best.bytefit / best["micro-packed"];
  printTargets("Start-up", [
    { name: "bytefit ÷ micro-packed", value, bound: "≤", must: 3, aim: 1 },
  ]);
}
