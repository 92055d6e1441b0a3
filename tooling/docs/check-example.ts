import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "@bytefit/test-support";
import { compileProblems } from "./compile-example.ts";
import { instrument } from "./instrument.ts";

/** Compiles and runs an example, and throws if it does not do what its comments say. */
export async function checkExample(code: string): Promise<void> {
  const problems = compileProblems(code);
  if (problems.length > 0) throw new Error(problems.join("\n"));

  // Inside the checkout, so that the example can import what is installed there.
  const cache = join(repositoryRoot, ".cache");
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, "example-"));
  try {
    const file = join(folder, "example.ts");
    writeFileSync(
      file,
      `import * as $checks from "../../tooling/docs/checks.ts";${instrument(code)}`,
    );
    await import(file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
