// Builds whichever package it is run in. The entries come from that package's manifest.
import { existsSync, readFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";

interface Manifest {
  name: string;
  bin?: unknown;
  exports?: Record<string, unknown>;
}

const manifest: Manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** The subpath `./name` is built from `src/name.ts` or `src/name/index.ts`, into `dist/name`. */
function entryOf(subpath: string): [name: string, source: string] {
  const name = subpath === "." ? "index" : subpath.slice("./".length);
  return [name, existsSync(`src/${name}.ts`) ? `src/${name}.ts` : `src/${name}/index.ts`];
}

function library(subpaths: string[]): Options {
  return {
    entry: Object.fromEntries(subpaths.map(entryOf)),
    format: ["esm", "cjs"],
    // Shared types land in a chunk that consumers cannot import. Loading the main entry from every
    // subpath gives their compiler a public name for those types when it emits declarations.
    dts:
      subpaths.includes(".") && subpaths.length > 1
        ? { banner: `import "${manifest.name}";` }
        : true,
    // Splitting keeps one copy of shared code. Without `treeshake`, it miscompiles class fields in CJS.
    splitting: true,
    treeshake: true,
    esbuildOptions(options, { format }) {
      // The root's command is one more ES module entry, so that it shares the library's chunks.
      if (!manifest.bin || format !== "esm") return;
      options.entryPoints = { ...(options.entryPoints as object), bin: "apps/cli/src/main.ts" };
    },
  };
}

const program: Options = { entry: ["src/main.ts"], format: "esm" };

export default defineConfig({
  ...(manifest.exports
    ? library(Object.keys(manifest.exports).filter((subpath) => subpath !== "./package.json"))
    : program),
  target: "es2022",
  removeNodeProtocol: false,
  clean: true,
});
