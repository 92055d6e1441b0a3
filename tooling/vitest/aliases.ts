import { resolve } from "node:path";
import type { Alias } from "vite";
import base from "../../tsconfig.base.json";
import { repositoryRoot } from "../test-support/repository.ts";

/** The compiler's `paths`, as Vite aliases. The first match wins, so specific ones come first. */
export const sourceAliases: Alias[] = Object.entries(base.compilerOptions.paths).map(
  ([specifier, sources]) => ({
    find: new RegExp(`^${specifier.replace("*", "(.+)")}$`),
    replacement: resolve(repositoryRoot, ...sources).replace("*", () => "$1"),
  }),
);
