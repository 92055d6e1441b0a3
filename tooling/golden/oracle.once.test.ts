import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describeWithTool } from "@bytefit/test-support";
import { expect, test } from "vitest";
import { vectorsText } from "./vectors.ts";

describeWithTool("the golden vectors", "python3", (python) => {
  test("are what the oracle prints", () => {
    const main = fileURLToPath(new URL("oracle/main.py", import.meta.url));
    const printed = execFileSync(python, ["-B", main], { encoding: "utf8" });
    expect(vectorsText.split("\n")).toEqual(printed.split(/\r?\n/));
  });
});
