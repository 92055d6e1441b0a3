import { join } from "node:path";
import { repositoryRoot } from "@bytefit/test-support";
import { entriesOf, rootPackage } from "../package/published.mjs";

export interface EntryPoint {
  /** As users import it: `bytefit/stream/node`. */
  specifier: string;
  /** Its path under `src/`, with no extension: `stream/node`. */
  name: string;
  source: string;
}

/** Every module in the root's `exports`. */
export const entryPoints: EntryPoint[] = entriesOf(rootPackage).map((specifier) => {
  const name = specifier.slice("bytefit/".length) || "index";
  return { specifier, name, source: join(repositoryRoot, "src", `${name}.ts`) };
});
