import { readFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "@bytefit/test-support";

export interface EntryPoint {
  /** As users import it: `bytefit/stream/node`. */
  specifier: string;
  /** Its path under `src/`, with no extension: `stream/node`. */
  name: string;
  source: string;
}

const manifest = JSON.parse(readFileSync(join(repositoryRoot, "package.json"), "utf8"));

/** Every module in the root's `exports`. */
export const entryPoints: EntryPoint[] = Object.keys(manifest.exports)
  .filter((subpath) => subpath !== "./package.json")
  .map((subpath) => {
    const name = subpath === "." ? "index" : subpath.slice(2);
    const source = join(repositoryRoot, "src", `${name}.ts`);
    return { specifier: `bytefit${subpath.slice(1)}`, name, source };
  });
