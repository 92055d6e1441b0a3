// Runs after tsup, in a library's folder, and mends what its declarations get wrong for consumers.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

/** @type {{ name: string, exports: Record<string, string | { import: string }> }} */
const { name, exports } = JSON.parse(readFileSync("package.json", "utf8"));

/**
 * Inferred types are written with `Uint8Array`'s type argument, which TypeScript 5.6 lacks.
 * @param {string} declarations
 */
function withoutBufferArguments(declarations) {
  return declarations
    .replaceAll("Uint8Array<ArrayBufferLike>", "Uint8Array")
    .replaceAll("Uint8Array<ArrayBuffer>", 'ReturnType<Uint8Array["slice"]>');
}

/**
 * The declarations for `import` lead to those for `require`. With a set each, the compiler would
 * not take one side's codec for the other side's `Codec` or `FixedSize`.
 * @param {string} stem
 */
function esmDeclarations(stem) {
  const common = readFileSync(`${stem}.d.cts`, "utf8");
  // fast-check does have a set each, so an entry that names its types must be read as an ES module.
  if (common.includes("from 'fast-check'")) return common;
  // For the reason that tsup.config.ts gives.
  const main = common.startsWith(`import "${name}";`) ? `import "${name}";\n` : "";
  return `${main}export * from "./${basename(stem)}.cjs";\n`;
}

for (const file of readdirSync("dist", { recursive: true, encoding: "utf8" })) {
  const path = join("dist", file);
  if (path.endsWith(".d.ts")) rmSync(path);
  if (path.endsWith(".d.cts"))
    writeFileSync(path, withoutBufferArguments(readFileSync(path, "utf8")));
}

for (const target of Object.values(exports)) {
  if (typeof target === "string") continue;
  const stem = target.import.replace(/\.js$/, "");
  writeFileSync(`${stem}.d.ts`, esmDeclarations(stem));
}
