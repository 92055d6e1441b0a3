import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { manifestIn } from "./manifest.mjs";

export const root = fileURLToPath(new URL("../..", import.meta.url));

const { packageManager } = manifestIn(root);

/** The command that runs the pinned pnpm, whether or not one is installed. */
export const pnpm = `npx --yes --prefer-offline ${packageManager}`;

const env = {
  ...process.env,
  TURBO_TELEMETRY_DISABLED: "1",
  npm_config_update_notifier: "false",
  // `npm pack --dry-run` and `npm publish --dry-run` would otherwise keep npx from fetching pnpm.
  npm_config_dry_run: "false",
};

/**
 * Runs a command line. The shell is what finds `npx.cmd` on Windows.
 * @param {string} command
 * @param {string} [cwd]
 */
export function run(command, cwd = root) {
  exitOnFailure(spawnSync(command, { cwd, env, shell: true, stdio: "inherit" }));
}

/**
 * Like {@link run}, but shows the output only if the command fails.
 * @param {string} command
 * @param {string} [cwd]
 */
export function runQuietly(command, cwd = root) {
  const result = spawnSync(command, { cwd, env, shell: true, maxBuffer: 2 ** 28 });
  if (result.status !== 0) process.stderr.write(`${result.stdout ?? ""}${result.stderr ?? ""}`);
  exitOnFailure(result);
}

/**
 * Runs a script with this Node and no shell, so that a user's arguments arrive untouched.
 * @param {string[]} args
 * @param {string} [cwd]
 * @param {Record<string, string>} [variables]
 */
export function runNode(args, cwd = root, variables = {}) {
  exitOnFailure(
    spawnSync(process.execPath, args, { cwd, env: { ...env, ...variables }, stdio: "inherit" }),
  );
}

/** @param {import("node:child_process").SpawnSyncReturns<unknown>} result */
function exitOnFailure({ error, status }) {
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}
