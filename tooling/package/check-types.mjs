// Compiles a consumer, the type tests and the docs' examples against the packed declarations.
import assert from "node:assert/strict";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { findExamples, findPages } from "../docs/examples.mjs";
import { manifestIn } from "../scripts/manifest.mjs";
import { root } from "../scripts/shell.mjs";
import { createProject, output, tarballOf, tool } from "./project.mjs";
import { entriesOf, rootPackage } from "./published.mjs";

const compilers = ["5.6", "5.9", "6", "7"];
const modules = { nodenext: "nodenext", bundler: "preserve" };

const helpers = ["@types/node", "expect-type", "fast-check", "iconv-lite"];
const project = createProject(
  [tarballOf("bytefit"), ...helpers.map((name) => `${name}@${installedVersion(name)}`)],
  { type: "module" },
);
cpSync(join(root, "tooling/package/consumer"), project, { recursive: true });
const copies = join(project, "copies");
mkdirSync(copies);

/** @param {string} name */
function installedVersion(name) {
  return manifestIn(join(root, "node_modules", name)).version;
}

/**
 * How a user of the root spells an import of the type test `file`, if it is public.
 * @param {string} specifier
 * @param {string} file
 */
function publicName(specifier, file) {
  if (specifier === "vitest") return "../harness.mjs";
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
      join(copies, file.replaceAll("/", "-")),
      source.replace(imports, (specifier) => `${publicName(specifier, file)}`),
    );
    return true;
  });
  assert.notDeepEqual(copied, []);
}

/** Each example exports what it defines, so that the compiler must find a public name for its type. */
function copyExamples() {
  for (const page of findPages(root)) {
    for (const { line, code } of findExamples(readFileSync(join(root, page), "utf8"))) {
      const name = `${page.replace(/\W/g, "-")}-${line}.ts`;
      writeFileSync(join(copies, name), code.replace(/^(?=(const|interface|type) )/gm, "export "));
    }
  }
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
copyExamples();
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
        include: ["*.mts", "*.cts", "copies"],
        // Once 5.6 has resolved a name for a CommonJS file in this mode, it does so for every file.
        exclude: version === "5.6" && moduleResolution === "bundler" ? ["subpaths.cts"] : [],
      };
      writeFileSync(join(project, "all.json"), JSON.stringify(config));
      output(`node "${tool(`typescript-${version}`, "tsc")}" -p all.json`, project);
    });
  }
}
