// The packages that a release publishes.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { manifestIn } from "../scripts/manifest.mjs";
import { root } from "../scripts/shell.mjs";

export const rootPackage = manifestIn(root);

export const scopedPackages = ["packages", "apps"]
  .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
  .filter((folder) => existsSync(join(folder, "package.json")))
  .map(manifestIn)
  .filter((manifest) => !manifest.private);

/**
 * Everything that can be imported from a package.
 * @param {import("../scripts/manifest.mjs").Manifest} manifest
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
