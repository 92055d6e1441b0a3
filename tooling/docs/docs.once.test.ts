import { readFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "@bytefit/test-support";
import { test } from "vitest";
import { checkExample } from "./check-example.ts";
import { findExamples, findPages } from "./examples.mjs";

for (const page of findPages(repositoryRoot)) {
  for (const { line, code } of findExamples(readFileSync(join(repositoryRoot, page), "utf8"))) {
    // Blank lines in front make every reported line number the page's own.
    test(`the example at ${page}:${line} compiles and runs`, () =>
      checkExample("\n".repeat(line) + code));
  }
}
