// Installs the root package outside the checkout, in each way that users do, and uses it there.
import assert from "node:assert/strict";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { root } from "../scripts/shell.mjs";
import { install, output, scratch, tarballOf } from "./project.mjs";
import { rootPackage } from "./published.mjs";

/**
 * Compiles one consumer file as a project of its own, with declarations, and loads the result.
 * @param {string} project
 * @param {string} name
 * @param {"m" | "c"} kind
 */
function compileAndLoad(project, name, kind) {
  const file = `${name}.${kind}ts`;
  cpSync(join(project, `${name}.ts`), join(project, file));
  writeFileSync(
    join(project, "one.json"),
    JSON.stringify({ extends: "./tsconfig.json", files: [file] }),
  );
  output(`node "${join(root, "node_modules/typescript/bin/tsc")}" -p one.json`, project);
  return import(pathToFileURL(join(project, "out", `${name}.${kind}js`)).href);
}

const { exports, dependencies } = rootPackage;
assert.ok(exports && dependencies);

/** @type {Record<string, () => string>} */
const origins = {
  tarball: () => tarballOf("bytefit"),
  "git URL": () => `git+${pathToFileURL(root).href.replace(/\/$/, "")}`,
};

for (const [origin, specifier] of Object.entries(origins)) {
  describe(`installed from a ${origin}`, () => {
    const project = join(scratch, origin.replace(" ", "-"));

    before(() => {
      mkdirSync(project);
      cpSync(join(root, "tooling/package/consumer"), project, { recursive: true });
      writeFileSync(join(project, "package.json"), "{}");
      install(project, [specifier()]);
    });

    for (const [verb, kind] of /** @type {const} */ ([
      ["import", "m"],
      ["require", "c"],
    ])) {
      test(`${verb} gives working codecs, their types and one copy of core`, async () => {
        const { wire, stack, heap, sharesCore } = await compileAndLoad(project, "swap", kind);
        for (const bytes of [wire, stack.bytes(), heap.bytes()]) {
          assert.equal(Buffer.from(bytes).toString("hex"), "000000050000000a");
        }
        assert.equal(sharesCore, true);
      });

      test(`${verb} of a subpath alone gives types that can be named`, async () => {
        await compileAndLoad(project, "subpath-only", kind);
      });
    }

    test("every subpath is in the package", () => {
      // The tests above show that only `bytefit/testing` needs this optional peer.
      install(project, ["fast-check@4"]);
      const require = createRequire(join(project, "package.json"));
      for (const subpath of Object.keys(exports)) require(`bytefit${subpath.slice(1)}`);
    });

    test("the command reads a TypeScript schema, inside the project and outside it", () => {
      const schema = `import { be, struct, u16 } from "bytefit";
        export const Ping: unknown = be(struct({ id: u16 }));`;
      for (const folder of [project, scratch]) {
        const file = join(folder, "ping.ts");
        writeFileSync(file, schema);
        const command = `npx --no bytefit decode --schema "${file}#Ping" --hex 002a`;
        assert.deepEqual(JSON.parse(output(command, project)), { id: 42 });
      }
    });

    test("no subpath loads the command's dependencies", () => {
      const imports = Object.keys(exports).map(
        (subpath) => `import("bytefit${subpath.slice(1)}");`,
      );
      const { metafile } = buildSync({
        stdin: { contents: imports.join(""), resolveDir: project },
        bundle: true,
        platform: "node",
        external: ["fast-check"],
        metafile: true,
        write: false,
      });
      const loaded = Object.keys(dependencies).filter((name) =>
        Object.keys(metafile.inputs).some((file) => file.includes(`node_modules/${name}/`)),
      );
      assert.deepEqual(loaded, []);
    });

    test("a bundler leaves out the exports that are not used", () => {
      /** @param {string} names */
      const bundle = (names) =>
        buildSync({
          stdin: { contents: `export { ${names} } from "bytefit";`, resolveDir: project },
          bundle: true,
          format: "esm",
          write: false,
        }).outputFiles[0]?.text ?? "";
      const declarations = /\b(var|class) (StackWriter|HeapWriter|f64be)\b/g;
      assert.equal(bundle("StackWriter, HeapWriter, f64be").match(declarations)?.length, 3);
      assert.equal(bundle("u8").match(declarations), null);
    });
  });
}
