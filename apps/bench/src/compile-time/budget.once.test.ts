import { rmSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { buildDeclarations, check } from "./check.ts";
import { messagesProgram, unionProgram } from "./programs.ts";

let declarations = "";
beforeAll(() => {
  declarations = buildDeclarations();
});
afterAll(() => rmSync(declarations, { recursive: true, force: true }));

// Counts don't vary from run to run. Each budget is about 5% above what `--parts types` prints.
test.each([
  ["500 messages of 12 fields", 625_000, messagesProgram("bytefit", 500, 12)],
  ["a message of 1,000 fields", 215_000, messagesProgram("bytefit", 1, 1000)],
  ["a union of 200 messages", 300_000, unionProgram(200)],
])("checking %s takes at most %i instantiations", (_, budget, program) => {
  expect(check(program, declarations).instantiations).toBeLessThanOrEqual(budget);
});

test("a program with a wrong size is refused, not measured", () => {
  const program = messagesProgram("bytefit", 1, 12).replace("FixedSize<", "FixedSize<1");
  expect(() => check(program, declarations)).toThrow("does not satisfy");
});
