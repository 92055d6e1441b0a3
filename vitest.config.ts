import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import { sourceAliases } from "./tooling/vitest/aliases.ts";

const folders = "{src,packages,apps,tooling}";
const notSource = ["**/node_modules/**", "**/dist/**"];

const eachEngine = {
  include: [`${folders}/**/*.test.ts`],
  exclude: [...notSource, "**/*.once.test.ts"],
  testTimeout: 60_000,
  // Loading the sources anew for each file takes several times as long as the tests do.
  isolate: false,
};

function project(
  name: string,
  test: TestProjectInlineConfiguration["test"],
): TestProjectInlineConfiguration {
  return { resolve: { alias: sourceAliases }, test: { name, ...test } };
}

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      project("generated", { ...eachEngine, setupFiles: "tooling/vitest/generate-eagerly.ts" }),
      project("blocked", {
        ...eachEngine,
        execArgv: ["--disallow-code-generation-from-strings"],
        setupFiles: "tooling/vitest/expect-blocked.ts",
      }),
      project("once", {
        include: [`${folders}/**/*.once.test.ts`],
        exclude: notSource,
        testTimeout: 300_000,
        hookTimeout: 300_000,
      }),
      project("types", {
        typecheck: {
          enabled: true,
          only: true,
          include: [`${folders}/**/*.test-d.ts`],
          exclude: notSource,
          tsconfig: "tsconfig.type-tests.json",
        },
      }),
    ],
  },
});
