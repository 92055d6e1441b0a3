import * as b from "@bytefit/core";
import { u16be } from "@bytefit/endian";
import { expect, test } from "vitest";
import { layout } from "./index.ts";

const rowsOf = (...args) =>
  layout(...args)
    .split("\n")
    .slice(2)
    .map((line) =>
      line
        .slice(2, -2)
        .replaceAll("`", "")
        .split(" | ")
        .map((cell) => cell.trim()),
    );

test("lists offsets, sizes, types and orders", () => {
  const codec = b.struct({
    id: u16be,
    bits: b.bitfield(b.u8, { a: 3, b: 5 }),
    name: b.string(b.u8),
    list: b.array(b.struct({ x: b.u32 }), b.rest),
  });
  expect(rowsOf(codec, { order: "little" })).toEqual([
    ["0", "2", "id", "u16", "big"],
    ["2", "1", "bits", "bitfield(u8)", ""],
    ["2, bit 0", "3 bits", "bits.a", "u3", ""],
    ["2, bit 3", "5 bits", "bits.b", "u5", ""],
    ["3", "1", "name (length)", "u8", ""],
    ["4", "0–255", "name", "string(u8)", ""],
    ["≥ 4", "≥ 0", "list", "array(struct, rest)", ""],
    ["+0", "4", "list[].x", "u32", "little"],
  ]);
});

test("starts every case of a union after the tag", () => {
  expect(rowsOf(b.union(b.u8, { a: [1, b.u8], b: [2, b.u16] })).slice(2)).toEqual([
    ["1", "1", "<a>", "tag 1: u8", ""],
    ["1", "2", "<b>", "tag 2: u16", "unset"],
  ]);
});

test("spells out a recursive definition once", () => {
  const Tree = b.struct({
    children: b.array(
      b.lazy(() => Tree),
      b.u8,
    ),
  });
  expect(rowsOf(Tree).at(-1).slice(2, 4)).toEqual(["children[]", "as the whole"]);
});

test("keeps markup in a name inside a code span and inside its cell", () => {
  expect(layout(b.struct({ "a|`<b>": b.u8 }))).toContain('| `` ["a\\|`<b>"] `` |');
});

test("describes a transform by what it puts on the wire", () => {
  const codec = b.flatten(b.struct({ group: b.struct({ a: b.u8 }) }), "group");
  expect(rowsOf(codec)).toEqual([["0", "1", "group.a", "u8", ""]]);
});
