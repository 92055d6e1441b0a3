import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { exhaustions } from "./exhaustion-cases.ts";

let endings = [];

beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL("exhaust.ts", import.meta.url))],
    bundle: true,
    write: false,
  });
  const printed = execFileSync(process.execPath, ["--max-old-space-size=256"], {
    input: outputFiles[0].text,
    encoding: "utf8",
    timeout: 120_000,
  });
  endings = printed
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
});

test.each(exhaustions)("under a 256 MB heap, both engines refuse $name", ({ name, code }) => {
  const found = endings.filter((it) => it.name === name).map(({ ending }) => ending);
  expect(found).toEqual([code, code]);
});
