import { expect, test } from "vitest";
import { compile } from "./compile.ts";

test("a diagnostic has its message, its line and the text it sits on", () => {
  expect(compile('const fine = 1;\nconst wrong: number = "1";').diagnostics).toEqual([
    {
      message: "Type 'string' is not assignable to type 'number'.",
      code: 2322,
      line: 2,
      text: "wrong",
    },
  ]);
});

test("a snippet imports the sources by their package names", () => {
  const source = 'import { u8 } from "bytefit"; import { u16 } from "@bytefit/core";';
  expect(compile(source).diagnostics).toEqual([]);
});

test("hover text belongs to its own snippet, even after another was compiled", () => {
  const first = compile("const a = 1;");
  const second = compile("const a = 2;");
  expect([first.hover("a"), second.hover("a")]).toEqual(["const a: 1", "const a: 2"]);
});
