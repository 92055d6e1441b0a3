import { availableParallelism, cpus } from "node:os";
import { type Options, type Part, parseOptions, usage } from "./options.ts";
import { serveIfWorker } from "./worker.ts";

// Everything is loaded on demand, so that a worker holds only the library that it measures.
const parts: Record<Part, () => Promise<{ report(options: Options): Promise<void> }>> = {
  race: () => import("./race/report.ts"),
  stream: () => import("./stream/report.ts"),
  startup: () => import("./startup/report.ts"),
  types: () => import("./compile-time/report.ts"),
  bundle: () => import("./bundle/report.ts"),
};

async function main(): Promise<void> {
  const options = parseOptions(process.argv.slice(2));
  if (options.help) return console.log(usage);
  const machine = `${cpus()[0]?.model ?? process.arch}, ${availableParallelism()} cores`;
  console.log(`Node ${process.versions.node} on ${machine}`);
  for (const part of options.parts) await (await parts[part]()).report(options);
}

if (!(await serveIfWorker())) {
  await main().catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
}
