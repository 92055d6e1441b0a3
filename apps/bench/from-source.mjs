// Runs the benchmark on the sources as they are now, with no build. It takes the same arguments,
// and Node's own flags reach every contender: node --cpu-prof apps/bench/from-source.mjs --quick
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const here = import.meta.dirname;
const outdir = join(here, ".cache", `source-${process.pid}`);
const { dependencies } = JSON.parse(readFileSync(join(here, "package.json"), "utf8"));

try {
  await build({
    entryPoints: [join(here, "src/main.ts")],
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "es2022",
    external: Object.keys(dependencies).filter((name) => !name.startsWith("@bytefit/")),
  });
  const args = [...process.execArgv, join(outdir, "main.js"), ...process.argv.slice(2)];
  process.exitCode = spawnSync(process.execPath, args, { stdio: "inherit" }).status ?? 1;
} finally {
  rmSync(outdir, { recursive: true, force: true });
}
