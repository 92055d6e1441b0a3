// The root's npm scripts. Plain JavaScript, because this runs before anything is installed.
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { manifestIn } from "./manifest.mjs";
import { pnpm, root, run, runNode, runQuietly } from "./shell.mjs";

function install() {
  if (!existsSync(join(root, "node_modules"))) console.error("Installing the tools, once…");
  runQuietly(`${pnpm} install --frozen-lockfile`);
}

/** @param {string} tasks */
function turbo(tasks) {
  runQuietly(`${pnpm} exec turbo run ${tasks} --output-logs=errors-only`);
}

/**
 * Builds an app and runs it in the caller's directory, where relative paths mean what they typed.
 * @param {string} name
 * @param {string[]} args
 */
function startApp(name, args) {
  if (!existsSync(join(root, "apps", name, "dist"))) console.error("Building…");
  turbo(`build --filter=@bytefit/${name}`);
  runNode([join(root, "apps", name, "dist/main.js"), ...args], process.env.INIT_CWD);
}

/** Changesets does not see the root package, so the root follows core. */
function copyVersionToRoot() {
  const { version } = manifestIn(join(root, "packages/core"));
  const manifest = { ...manifestIn(root), version };
  writeFileSync(join(root, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}

/** @type {Record<string, (args: string[]) => void>} */
const commands = {
  setup() {},
  build: () => turbo("build bundle"),
  demo: (args) => startApp("demo", args),
  bench: (args) => startApp("bench", args),
  fuzz(args) {
    const bundle = ".cache/fuzz.mjs";
    const flags = "--bundle --platform=node --format=esm";
    runQuietly(`${pnpm} exec esbuild tooling/fuzz/main.ts ${flags} --outfile=${bundle}`);
    runNode([bundle, ...args]);
  },
  test(args) {
    console.error("Building, linting and type-checking…");
    turbo("build bundle lint typecheck --continue=dependencies-successful");
    runNode(["node_modules/vitest/vitest.mjs", "run", ...args]);
  },
  "test:package": (args) => runNode(["tooling/package/check.mjs", ...args]),
  "release:version"() {
    run(`${pnpm} exec changeset version`);
    copyVersionToRoot();
    run(`${pnpm} install --lockfile-only --no-frozen-lockfile`);
  },
  "release:publish"() {
    turbo("build");
    run(`${pnpm} exec changeset publish`);
    run("npm publish");
  },
};

const [name = "", ...args] = process.argv.slice(2);
const command = commands[name];
if (!command) throw new Error(`Expected one of: ${Object.keys(commands).join(", ")}`);
install();
command(args);
