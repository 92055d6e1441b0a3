import { definitions, imports, runSettings } from "@bytefit/random-definitions";
import { compile } from "@bytefit/test-support";
import fc from "fast-check";
import { expect, test } from "vitest";

const HEADER = `${imports}
import type { MaxSizeOf, MinSizeOf, SizeOf } from "@bytefit/core";
interface Sizes<in out Size, in out Min, in out Max, in out Member> { all: [Size, Min, Max, Member] }`;

/** The types count up to 15 digits, and say `number` beyond. */
const literal = (size) => (size < 1e15 ? `${size}` : "number");

/** One line that compiles only if the types give the run-time sizes. */
function claim({ source, codec, annotated }, index) {
  const { size, minSize, maxSize } = codec;
  const [name, type] = [`codec${index}`, `typeof codec${index}`];
  const found = [`SizeOf<${type}>`, `MinSizeOf<${type}>`, `MaxSizeOf<${type}>`, `${type}.size`];
  const wanted = [literal(size), literal(minSize), literal(maxSize), `${size}`];
  // Behind an annotation the sizes can't be known, but the types must still not lie.
  const check = annotated
    ? `const sizes${index}: [${found}] = [${size ?? "0 as number"}, ${minSize}, ${maxSize}, ${size}];`
    : `declare const found${index}: Sizes<${found}>; const sizes${index}: Sizes<${wanted}> = found${index};`;
  return `const ${name} = ${source.replaceAll("\u2028", "\\u2028")}; ${check}`;
}

function mistakesIn(lines) {
  const first = HEADER.split("\n").length + 1;
  return compile([HEADER, ...lines].join("\n")).diagnostics.map(
    ({ line, message }) => `${lines[line - first]}\n${message}`,
  );
}

test("the compiler gives random definitions the sizes that they have at run time", () => {
  const all = fc.oneof(
    definitions({ depth: 2 }),
    definitions(),
    definitions({ fields: 3, depth: 2 }),
  );
  const mistakes = mistakesIn(fc.sample(all, runSettings(200)).map(claim));
  expect(mistakes.sort((a, b) => a.length - b.length).slice(0, 5)).toEqual([]);
});

test("a size that is off by one does not get past that check", () => {
  const codec = { size: undefined, minSize: 1, maxSize: 255 };
  expect(mistakesIn([claim({ source: "string(u8)", codec }, 0)])).toHaveLength(1);
});
