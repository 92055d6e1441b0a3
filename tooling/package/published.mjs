// The packages that a release publishes.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../scripts/shell.mjs";

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {boolean} [private]
 * @property {Record<string, unknown>} [exports]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 */

/**
 * @param {string} folder
 * @returns {Manifest}
 */
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

export const rootPackage = manifestIn(root);

export const scopedPackages = ["packages", "apps"]
  .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
  .filter((folder) => existsSync(join(folder, "package.json")))
  .map(manifestIn)
  .filter((manifest) => !manifest.private);

/**
 * Everything that can be imported from a package.
 * @param {Manifest} manifest
 */
export function entriesOf({ name, exports = {} }) {
  return Object.keys(exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => name + subpath.slice(1));
}

/**
 * The file that packing makes. All packages share one version.
 * @param {string} name
 */
export function tarballName(name) {
  return `${name.replace("@", "").replace("/", "-")}-${rootPackage.version}.tgz`;
}
