// Builds and packs once, then runs the checks named as arguments, or all of them, on the tarballs.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pnpm, root, runNode, runQuietly } from "../scripts/shell.mjs";
import { scopedPackages } from "./published.mjs";

const allChecks = ["installs", "types", "packages", "runtimes"];
const checks = process.argv.length > 2 ? process.argv.slice(2) : allChecks;

function pack() {
  const folder = mkdtempSync(join(tmpdir(), "bytefit-tarballs-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  console.error("Building and packing…");
  const filters = scopedPackages.map(({ name }) => `--filter=${name}`).join(" ");
  runQuietly(`${pnpm} exec turbo run build ${filters} --output-logs=errors-only`);
  // Each is packed by the tool that publishes it. Packing the root builds it.
  runQuietly(`${pnpm} ${filters} pack --pack-destination "${folder}"`);
  runQuietly(`npm pack --pack-destination "${folder}"`);
  return folder;
}

console.error("Installing the runtimes and compilers…");
runQuietly(
  "npm install --no-audit --no-fund --no-package-lock --prefer-offline",
  join(root, "tooling/package/tools"),
);

const BYTEFIT_TARBALLS = process.env.BYTEFIT_TARBALLS ?? pack();
const files = checks.map((name) => `tooling/package/check-${name}.mjs`);
runNode(["--test", "--test-concurrency=2", "--test-reporter=spec", ...files], root, {
  BYTEFIT_TARBALLS,
});
