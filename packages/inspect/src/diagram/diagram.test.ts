import * as b from "@bytefit/core";
import { caught } from "@bytefit/test-support";
import { expect, test } from "vitest";
import { diagram } from "../index.ts";

const bodyOf = (...args) =>
  diagram(...args)
    .split("\n")
    .slice(2);
const RULE = `${"+-".repeat(32)}+`;

test("draws two columns to a bit and 32 bits to a row, as RFC 791 does", () => {
  const first = b.bitfield(b.u8, { Version: 4, IHL: 4 });
  expect(diagram(b.struct({ first, tos: b.u8, length: b.u16 })).split("\n")).toEqual([
    " 0                   1                   2                   3",
    " 0 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 8 9 0 1",
    RULE,
    "|Version|  IHL  |      tos      |            length             |",
    RULE,
  ]);
});

test("leaves the rule open inside a field of several rows", () => {
  expect(bodyOf(b.struct({ id: b.u64 }))[2]).toBe(`+${" ".repeat(63)}+`);
});

test("draws a huge field, and one that varies, as one dotted row", () => {
  const lines = bodyOf(b.struct({ big: b.bytes(2 ** 30), data: b.bytes(b.rest) }));
  expect(lines[1]).toMatch(/^: +big \(1073741824 bytes\) +:$/);
  expect(lines[3]).toMatch(/^: +data \.\.\. +:$/);
});

test("draws a little-endian bitfield in the order of its bytes", () => {
  const codec = b.bitfield(b.u16, { a: 4, b: 12 });
  expect(bodyOf(codec, { order: "little" })[1]).toBe("|    b[7:0]     |   a   |b[11:8]|");
});

test("explains the names that it has to shorten, each by its own letters", () => {
  const codec = b.bitfield(b.u8, { dontFragment: 1, dataFollows: 1, n: 6 });
  expect(bodyOf(codec).slice(-2)).toEqual(["DF: dontFragment", "DF2: dataFollows"]);
});

test("scales an SVG's boxes to their bits, and escapes markup", () => {
  const svg = diagram(b.struct({ a: b.u8, "<b>&": b.u24 }), { format: "svg" });
  const [a, other] = [...svg.matchAll(/<rect x=[^>]* width="(\d+)"/g)].map((match) => +match[1]);
  expect(other).toBe(3 * a);
  expect(svg).toContain("&#60;b&#62;&#38;");
  expect(svg).not.toContain("<b>");
});

test("refuses an unknown format", () => {
  expect(caught(() => diagram(b.u8, { format: "png" })).code).toBe("invalid-value");
});
