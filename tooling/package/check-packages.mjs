// Lints every published tarball, installs each scoped package alone, and weighs a small bundle.
import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, test } from "node:test";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { createProject, output, scratch, tarballOf, tool } from "./project.mjs";
import { entriesOf, rootPackage, scopedPackages } from "./published.mjs";

const BUNDLE_BUDGET = 6_000;

/**
 * Installs one package and nothing beside it. The tarballs stand in for the registry, so a sibling
 * arrives only if the package asks for it.
 * @param {string} name
 */
function installAlone(name) {
  const siblings = scopedPackages.filter((other) => other.name !== name);
  const overrides = siblings.map((other) => [other.name, `file:${tarballOf(other.name)}`]);
  return createProject([tarballOf(name)], { overrides: Object.fromEntries(overrides) });
}

for (const manifest of [rootPackage, ...scopedPackages]) {
  describe(manifest.name, () => {
    const tarball = tarballOf(manifest.name);
    const entries = entriesOf(manifest);

    test("publint has nothing to say", () => {
      assert.match(
        output(`node "${tool("publint")}" run "${tarball}" --strict`, scratch),
        /All good/,
      );
    });

    if (entries.length > 0) {
      test("arethetypeswrong finds no problem", () => {
        const attw = tool("@arethetypeswrong/cli", "attw");
        const report = output(`node "${attw}" "${tarball}" --no-definitely-typed`, scratch);
        assert.match(report, /No problems found/);
      });
    }

    if (manifest === rootPackage) return;

    test("installs and works by itself", () => {
      const project = installAlone(manifest.name);
      for (const entry of entries) {
        const script = `import('${entry}').then((it) => console.log(JSON.stringify([it, require('${entry}')].map(Object.keys))))`;
        const [imported, required] = JSON.parse(output(`node -e "${script}"`, project));
        assert.notDeepEqual(imported, []);
        assert.deepEqual(required.sort(), imported);
      }
      if (entries.length > 0) return;
      const command = `npx --no bytefit decode --format sv2 --hex "0100 01 060000 0900 0100 0200"`;
      assert.match(output(command, project), /RequestExtensionsSuccess/);
    });
  });
}

test(`a small struct from the packed root bundles to at most ${BUNDLE_BUDGET} bytes`, (context) => {
  const project = createProject([tarballOf("bytefit")]);
  const { outputFiles } = buildSync({
    stdin: {
      contents: `import { le, struct, u8, u32 } from "bytefit";
        export const Message = le(struct({ a: u32, b: u8 }));`,
      resolveDir: project,
    },
    outfile: join(project, "bundle.js"),
    bundle: true,
    format: "esm",
    target: "es2022",
    minify: true,
    write: false,
  });
  const { length } = gzipSync(outputFiles.map(({ text }) => text).join(""), { level: 9 });
  context.diagnostic(`${length} bytes, minified and gzipped`);
  assert.ok(length <= BUNDLE_BUDGET, `${length} bytes`);
});
