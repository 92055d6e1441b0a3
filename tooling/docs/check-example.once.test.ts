import { expect, test } from "vitest";
import { checkExample } from "./check-example.ts";
import { findExamples } from "./examples.mjs";

const fail = 'function fail(_: number): void { throw new Error("it broke"); }\n';

test("finds TypeScript blocks and no others", () => {
  const page = "```sh\nls\n```\n\n```ts\n1;\n```\n````md\n```ts\n2;\n```\n````\n";
  expect(findExamples(page)).toEqual([{ line: 5, code: "1;\n" }]);
});

test.each([
  ["a value", "1 + 1; // => 2"],
  ["a declared value", "const a = { b: 1n }; // => { b: 1n }\na.b; // => 1n"],
  ["bytes", "[Uint8Array.of(0, 255), Uint8Array.of()]; // => [<00 ff>, <>]"],
  ["a value after a comment", "// Two.\nawait Promise.resolve(\n2,\n); // => 2"],
  ["a thrown message", `${fail}fail(1); // throws: broke`],
  ["a rejection", 'await Promise.reject(new Error("late")); // throws: late'],
  ["a compile error, without running it", `${fail}// @ts-expect-error\nconst a = [fail("1")];`],
  ["a quoted compile error", `${fail}// @ts-expect-error: not assignable\nfail("1");`],
  ["an error at both times", `${fail}// @ts-expect-error\nfail("1"); // throws: broke`],
])("accepts %s", (_, code) => checkExample(code));

test.each([
  ["a wrong value", "1 + 1; // => 3", "expected 2"],
  ["a wrong logged value", "console.log(2); // => 3", "expected 2"],
  ["a wrong value in a loop", "for (const a of [2]) {\na; // => 3\n}", "expected 2"],
  ["wrong bytes", "Uint8Array.of(1); // => <02>", "to deeply equal"],
  ["a claim about nothing", "1;\n// => 1", "line 2: the comment must follow"],
  ["a missing throw", "1; // throws: broke", "to throw"],
  ["an unannounced throw", `${fail}fail(1);`, "it broke"],
  [
    "a throw after a compile error",
    `${fail}{\n// @ts-expect-error\nfail("1");\nfail(1);\n}`,
    "it broke",
  ],
  ["a type error", 'const a: number = "1";', "line 1: Type 'string'"],
  ["a missing compile error", "// @ts-expect-error\n1;", "line 2: compiles"],
  ["a misquoted compile error", `${fail}// @ts-expect-error: too big\nfail("1");`, '"too big"'],
])("refuses %s", (_, code, message) => expect(checkExample(code)).rejects.toThrow(message));
