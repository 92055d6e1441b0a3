import { mkdirSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { cache, checkout } from "../paths.ts";
import { time } from "../timing.ts";

export interface Cost {
  milliseconds: number;
  instantiations: number;
}

function workspaceOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(checkout, "tsconfig.base.json"), ts.sys.readFile);
  return ts.convertCompilerOptionsFromJson(config.compilerOptions, checkout).options;
}

function assertNone(diagnostics: readonly ts.Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  throw new Error(ts.formatDiagnostics(diagnostics.slice(0, 3), ts.createCompilerHost({})));
}

/**
 * Builds bytefit's declarations, which are what a user's compiler reads, into a new folder for the
 * caller to remove. Those in `dist` could be missing or stale.
 */
export function buildDeclarations(): string {
  mkdirSync(cache, { recursive: true });
  const outDir = mkdtempSync(join(cache, "declarations-"));
  const program = ts.createProgram([join(checkout, "src/index.ts")], {
    ...workspaceOptions(),
    baseUrl: checkout,
    rootDir: checkout,
    outDir,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  });
  assertNone(program.emit().diagnostics);
  return outDir;
}

/** What checking `source` costs, leaving out parsing and binding. It must compile. */
export function check(source: string, declarations: string): Cost {
  const path = join(declarations, "program.ts");
  // With this base, the workspace's `paths` lead to the declarations instead of the sources.
  const { paths = {}, ...rest } = workspaceOptions();
  const declared = Object.entries(paths).map(([name, files]) => [
    name,
    files.map((file) => file.replace(/\.ts$/, ".d.ts")),
  ]);
  const options = { ...rest, baseUrl: declarations, paths: Object.fromEntries(declared) };
  ts.sys.writeFile(path, source);
  const program = ts.createProgram([path], options);
  program.getTypeChecker();
  assertNone(program.getSyntacticDiagnostics());
  const milliseconds = time(() =>
    assertNone(program.getSemanticDiagnostics(program.getSourceFile(path))),
  );
  return { milliseconds, instantiations: program.getInstantiationCount() };
}

export function compilerVersion(): string {
  return ts.version;
}
