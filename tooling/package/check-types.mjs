// Compiles a consumer, and the project's own type tests, against the packed declarations.
import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../scripts/shell.mjs";
import { createProject, output, tarballOf, tool } from "./project.mjs";
import { entriesOf, rootPackage } from "./published.mjs";

const compilers = ["5.6", "5.9", "6", "7"];
const modules = { nodenext: "nodenext", bundler: "preserve" };

const helpers = ["@types/node", "expect-type", "fast-check"];
const project = createProject([
  tarballOf("bytefit"),
  ...helpers.map((name) => `${name}@${installedVersion(name)}`),
]);
cpSync(join(root, "tooling/package/consumer"), project, { recursive: true });

/** @param {string} name */
function installedVersion(name) {
  return JSON.parse(readFileSync(join(root, "node_modules", name, "package.json"), "utf8")).version;
}

/**
 * How a user of the root spells an import of the type test `file`, if it is public.
 * @param {string} specifier
 * @param {string} file
 */
function publicName(specifier, file) {
  if (specifier === "vitest") return "./harness.mjs";
  const name =
    specifier === "./index.ts"
      ? file.replace(/^packages\/([^/]+)\/src(.*)\/[^/]+$/, "@bytefit/$1$2")
      : specifier;
  if (name.startsWith(".") || name === "@bytefit/core/protocol") return undefined;
  if (!name.startsWith("@bytefit/")) return name;
  const subpath = name.slice(1);
  return entriesOf(rootPackage).includes(subpath) ? subpath : "bytefit";
}

/** Copies in every type test that uses only the public API. */
function copyTypeTests() {
  const imports = /(?<=from ")[^"]+(?=";)/g;
  const files = output('git ls-files "packages/*.test-d.ts"', root).split("\n");
  const copied = files.filter((file) => {
    const source = readFileSync(join(root, file), "utf8");
    if (!source.match(imports)?.every((specifier) => publicName(specifier, file))) return false;
    writeFileSync(
      join(project, file.replaceAll("/", "-").replace(/ts$/, "mts")),
      source.replace(imports, (specifier) => `${publicName(specifier, file)}`),
    );
    return true;
  });
  assert.notDeepEqual(copied, []);
}

/** Each consumer file becomes an ES module and a CommonJS one, and so does a list of all subpaths. */
function writeConsumers() {
  const everything = entriesOf(rootPackage).map(
    (entry, at) => `export * as m${at} from "${entry}";`,
  );
  for (const extension of ["mts", "cts"]) {
    writeFileSync(join(project, `subpaths.${extension}`), everything.join("\n"));
    for (const name of ["swap", "exported"]) {
      cpSync(join(project, `${name}.ts`), join(project, `${name}.${extension}`));
    }
  }
}

copyTypeTests();
writeConsumers();

for (const version of compilers) {
  for (const [moduleResolution, module] of Object.entries(modules)) {
    test(`TypeScript ${version} with ${moduleResolution} resolution`, () => {
      const config = {
        extends: "./tsconfig.json",
        compilerOptions: {
          module,
          moduleResolution,
          lib: ["ES2022", "DOM", "DOM.AsyncIterable"],
          types: ["node"],
          emitDeclarationOnly: true,
          // Only the compiler's own lib files go unchecked.
          skipDefaultLibCheck: true,
        },
        include: ["*.mts", "*.cts"],
      };
      writeFileSync(join(project, "all.json"), JSON.stringify(config));
      output(`node "${tool(`typescript-${version}`, "tsc")}" -p all.json`, project);
    });
  }
}
