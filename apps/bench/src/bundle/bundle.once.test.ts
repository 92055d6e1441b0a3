import * as bytefit from "bytefit";
import { expect, test } from "vitest";
import { bundle, gzippedSize, smallPrograms } from "./bundle.ts";

const BUDGET = 6_000;

/** The exports of `bytefit` that a program's bundle declares. */
async function exportsKept(program: string): Promise<string[]> {
  const code = await bundle(program, { minify: false });
  const declared = [...code.matchAll(/^(?:function|class|var) (\w+)/gm)].map(([, name]) => name);
  return Object.keys(bytefit)
    .filter((name) => declared.includes(name))
    .sort();
}

test(`a small struct bundles to at most ${BUDGET} bytes, minified and gzipped`, async () => {
  expect(gzippedSize(await bundle(smallPrograms.bytefit))).toBeLessThanOrEqual(BUDGET);
});

test("exports that are not imported are shaken out", async () => {
  expect(await exportsKept(smallPrograms.bytefit)).toEqual([
    "CodecError",
    "le",
    "struct",
    "u32",
    "u8",
  ]);
});

test("importing the package and using nothing keeps no function or class", async () => {
  expect(await bundle(`import "bytefit";`, { minify: false })).not.toMatch(
    /\b(function|class)\b|=>/,
  );
});
