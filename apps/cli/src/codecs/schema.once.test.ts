import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { bytefit, scratch } from "../../test/bytefit.ts";

/** Writes the files, and gives the path of schema.ts among them. */
function project(files) {
  const folder = scratch();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return join(folder, "schema.ts");
}

const ping = {
  "kind.ts": "export enum Kind { Ping = 1 }",
  "schema.ts": `
    import { be, enumOf, type FixedSize, struct, u8 } from "bytefit";
    import { U16 } from "bytefit/formats/sv2";
    import { Kind } from "./kind.js";
    export const Ping = be(struct({ kind: enumOf(u8, Kind), id: U16 })) satisfies FixedSize<3>;`,
};

test("TypeScript that imports bytefit loads where bytefit is not installed", async () => {
  const schema = `${project(ping)}#Ping`;
  const { stdout } = await bytefit(["decode", "-l", "-s", schema, "-x", "010000 010707"]);
  expect(stdout).toBe('{"kind":"Ping","id":0}\n{"kind":"Ping","id":1799}\n');
  const again = await bytefit(["encode", "-l", "-s", schema, "-x"], { stdin: stdout });
  expect(again.stdout).toBe("010000\n010707\n");
});

test("the project's own bytefit comes first, and the only codec needs no name", async () => {
  const schema = project({
    "node_modules/bytefit/index.js": "exports.length = 2;",
    "schema.ts": `
      import { length } from "bytefit";
      import { bytes } from "@bytefit/core";
      export const Pair = bytes(length);`,
  });
  expect((await bytefit(["decode", "-s", schema, "-x", "abcd"])).stdout).toBe('"abcd"\n');
});

test.each([
  ["export const = 1", "", /cannot load .*schema\.ts:1/],
  ['import "absent"', "", /Cannot find module 'absent'/],
  ["export const a = 1", "#a", /exports no codec/],
  ['export { u8, i8 } from "bytefit"', "", /several codecs.*u8/],
  ['export { u8 } from "bytefit"', "#U8", /no codec called "U8".*u8/],
])("%s is bad usage, in one line", async (source, name, message) => {
  const { status, stderr } = await bytefit([
    "layout",
    "-s",
    project({ "schema.ts": source }) + name,
  ]);
  expect(status).toBe(2);
  expect(stderr).toMatch(message);
  expect(stderr).toMatch(/^bytefit: .*\n$/);
});
