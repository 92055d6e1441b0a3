// Projects outside the checkout that install the packed tarballs, and the tools to check them with.
import { execSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { manifestIn } from "../scripts/manifest.mjs";
import { root } from "../scripts/shell.mjs";
import { tarballName } from "./published.mjs";

export const scratch = mkdtempSync(join(tmpdir(), "bytefit-"));
after(() => rmSync(scratch, { recursive: true, force: true }));

/**
 * What a command prints. If it fails, so does the test, with everything that it printed.
 * @param {string} command
 * @param {string} cwd
 */
export function output(command, cwd) {
  try {
    return execSync(command, { cwd, encoding: "utf8", stdio: "pipe", timeout: 600_000 }).trim();
  } catch (error) {
    const { stdout, stderr } = /** @type {{ stdout: string, stderr: string }} */ (error);
    throw new Error(`${command} failed:\n${stdout}${stderr}`);
  }
}

/** @param {string} name */
export function tarballOf(name) {
  const folder = process.env.BYTEFIT_TARBALLS;
  if (!folder) throw new Error("Nothing is packed: run this through `npm run test:package`");
  return join(folder, tarballName(name));
}

/**
 * @param {string} project
 * @param {string[]} specifiers
 */
export function install(project, specifiers) {
  const quoted = specifiers.map((specifier) => `"${specifier}"`).join(" ");
  output(`npm install --no-audit --no-fund --prefer-offline ${quoted}`, project);
}

/**
 * Makes a project with these packages, and returns its folder.
 * @param {string[]} specifiers
 * @param {object} [manifest]
 */
export function createProject(specifiers, manifest = {}) {
  const project = mkdtempSync(join(scratch, "project-"));
  writeFileSync(join(project, "package.json"), JSON.stringify(manifest));
  install(project, specifiers);
  return project;
}

export const tools = join(root, "tooling/package/tools");

/**
 * The command of a package in tools/package.json, or `undefined` where it did not install.
 * @param {string} name
 * @param {string} [command]
 */
export function tool(name, command = name) {
  const folder = join(tools, "node_modules", name);
  if (!existsSync(join(folder, "package.json"))) return undefined;
  const { bin } = manifestIn(folder);
  const file = typeof bin === "string" ? bin : bin?.[command];
  if (!file) throw new Error(`${name} has no command ${command}`);
  const path = join(folder, file);
  return existsSync(path) ? path : undefined;
}
