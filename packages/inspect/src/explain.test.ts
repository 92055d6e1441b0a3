import * as b from "@bytefit/core";
import { be, le, ordered, u16be } from "@bytefit/endian";
import { checkTrials, mutateBytes } from "@bytefit/random-definitions";
import { caught, hex } from "@bytefit/test-support";
import { expect, test } from "vitest";
import { diagram, explain, hexdump, layout } from "./index.ts";

const leavesOf = (field) => (field.children.length ? field.children.flatMap(leavesOf) : [field]);
const spans = (...args) =>
  leavesOf(explain(...args)).map((it) => [
    it.path.join("."),
    it.role,
    it.offset,
    it.length,
    it.value,
  ]);

test("gives each field its path, offset, length and value", () => {
  const codec = be(b.struct({ id: b.u16, points: b.array(b.struct({ x: b.i8 }), 2) }));
  expect(spans(codec, hex("01 02 ff 05"))).toEqual([
    ["id", "value", 0, 2, 258],
    ["points.0.x", "value", 2, 1, -1],
    ["points.1.x", "value", 3, 1, 5],
  ]);
});

test("shows prefixes, tags, flags, terminators and alignment as bytes of their own", () => {
  const codec = b.struct({
    name: b.aligned(4, b.string(b.u8)),
    body: b.sized(b.u8, b.union(b.u8, { one: [7, b.optional(b.bool, b.u8)] })),
    list: b.array(b.u8, b.until(b.u8, 0)),
  });
  expect(spans(codec, hex("01 61 00 00  03 07 01 09  05 00"))).toEqual([
    ["name", "length", 0, 1, 1],
    ["name", "value", 1, 1, "a"],
    ["name", "padding", 2, 2, undefined],
    ["body", "length", 4, 1, 3],
    ["body", "tag", 5, 1, 7],
    ["body.value", "flag", 6, 1, true],
    ["body.value", "value", 7, 1, 9],
    ["list.0", "value", 8, 1, 5],
    ["list", "terminator", 9, 1, 0],
  ]);
});

test("reads a prefix in the order that the data picks", () => {
  const pick = (mark) => (mark ? "big" : "little");
  const codec = b.struct({ mark: b.u8, text: ordered(b.ref("mark"), pick, b.string(b.u16)) });
  expect(spans(codec, hex("00 01 00 61"))[1]).toEqual(["text", "length", 1, 2, 1]);
  expect(spans(codec, hex("01 00 01 61"))[1]).toEqual(["text", "length", 1, 2, 1]);
});

test("places a bitfield's members by bit", () => {
  const codec = le(b.bitfield(b.u16, { a: 4, b: b.flag, c: b.signedBits(11) }));
  expect(explain(codec, hex("ff af")).children).toMatchObject([
    { path: ["a"], bits: { offset: 0, length: 4 }, value: 10 },
    { path: ["b"], bits: { offset: 4, length: 1 }, value: true },
    { path: ["c"], bits: { offset: 5, length: 11, raw: 0x7ffn }, value: -1 },
  ]);
});

test("keeps all that decoded before a fault", () => {
  const codec = b.struct({ a: b.u8, list: b.array(u16be, 2) });
  const { error, children } = explain(codec, hex("01 00 02 00"));
  expect(error).toMatchObject({ code: "truncated", path: ["list", 1], offset: 3 });
  expect(children).toMatchObject([
    { value: 1, failed: false },
    { failed: true, children: [{ value: 2 }, { offset: 3, failed: true }] },
  ]);
});

test("reports trailing bytes beside the whole value", () => {
  expect(explain(b.u8, hex("01 02"))).toMatchObject({
    value: 1,
    error: { code: "trailing-bytes" },
  });
});

test("follows a recursive codec, as deep as maxDepth allows", () => {
  const List = b.struct({
    next: b.optional(
      b.u8,
      b.lazy(() => List),
    ),
  });
  expect(spans(List, hex("01 00")).map(([path]) => path)).toEqual(["next", "next.next"]);
  expect(explain(List, new Uint8Array(5000).fill(1)).error.code).toBe("limit");
});

test("shows what a custom codec read, and not what it peeked at", () => {
  const read = (reader) => [reader.peek(u16be), reader.read(b.u8), ...reader.readBytes(2)];
  expect(spans(b.custom({ read, write() {} }), hex("01 02 03"))).toEqual([
    ["", "value", 0, 1, 1],
    ["", "raw", 1, 2, undefined],
  ]);
});

test("gives flattened members the paths that they have in the value", () => {
  const codec = b.flatten(b.struct({ group: b.struct({ a: b.u8, b: b.bool }) }), "group");
  expect(spans(codec, hex("01 01")).map(([path]) => path)).toEqual(["a", "b"]);
  expect(spans(codec, hex("01 02")).map(([path]) => path)).toEqual(["a", "b"]);
});

test("folds the middle of a long list", () => {
  expect(spans(b.array(b.u8, b.rest), new Uint8Array(50_000), { maxItems: 1 })).toEqual([
    ["0", "value", 0, 1, 0],
    ["", "folded", 1, 49_998, 49_998],
    ["49999", "value", 49_999, 1, 0],
  ]);
});

test("traces a failing item beyond the fold", () => {
  const { children } = explain(b.array(b.bool, b.rest), hex("00 01 00 07 01"), { maxItems: 1 });
  expect(children).toMatchObject([
    { key: 0 },
    { role: "folded", value: 2 },
    { key: 3, offset: 3, failed: true },
  ]);
});

test("throws for what is not bytes", () => {
  expect(caught(() => explain(b.u8, "01")).code).toBe("invalid-value");
});

test("accounts for every byte of any definition, once, and fails as decode does", () => {
  checkTrials(150, ({ codec, input, options, choose }) => {
    const bytes = codec.encode(input, options);
    const root = explain(codec, bytes, { ...options, maxItems: choose.among([0, 1, 1000]) });
    expect(root.error).toBeUndefined();
    let reached = 0;
    for (const leaf of leavesOf(root).filter(({ bits }) => !bits?.offset)) {
      expect(leaf.offset).toBe(reached);
      reached += leaf.length;
    }
    expect(reached).toBe(bytes.length);

    const damaged = mutateBytes(bytes, choose);
    const { error } = codec.safeDecode(damaged, options);
    expect(explain(codec, damaged, options).error?.message).toBe(error?.message);
    expect(/^ *\^\^ /m.test(hexdump(codec, damaged, { ...options, color: false }))).toBe(!!error);
    for (const picture of [
      layout(codec, options),
      diagram(codec, { format: "svg" }),
      diagram(codec),
    ]) {
      expect(picture).not.toMatch(/[^\P{C}\n]/u);
    }
  });
});
