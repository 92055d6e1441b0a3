import {
  aligned,
  array,
  bitfield,
  bool,
  bytes,
  checksum,
  computed,
  crc32,
  cString,
  custom,
  enumOf,
  f16,
  f32,
  f64,
  i16,
  i64,
  lazy,
  optional,
  ref,
  repeatUntil,
  rest,
  sized,
  string,
  struct,
  transform,
  u8,
  u16,
  u32,
  uleb128,
  union,
  until,
  when,
} from "@bytefit/core";
import { be, ordered } from "@bytefit/endian";
import { caught } from "@bytefit/test-support";
import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { arbitrary, assertRoundTrip, override } from "./index.ts";

const sample = (codec, options) => fc.sample(arbitrary(codec, options), { seed: 1, numRuns: 300 });
const distinct = (values) => [...new Set(values)].sort((a, b) => (a < b ? -1 : 1));

function smallest(codec, fails, options) {
  const property = fc.property(arbitrary(codec, options), (value) => {
    codec.encode(value, { order: "big" });
    return !fails(value);
  });
  return fc.check(property, { seed: 1, numRuns: 1000 }).counterexample[0];
}

const Tree = struct({
  leaf: u8,
  children: array(
    lazy(() => Tree),
    u8,
  ),
});
const depthOf = (tree) => 1 + Math.max(0, ...tree.children.map(depthOf));

describe("edges", () => {
  test("integers reach both ends of their range", () => {
    expect(sample(i16)).toEqual(expect.arrayContaining([-32768, -1, 0, 32767]));
    expect(sample(i64)).toEqual(expect.arrayContaining([-(2n ** 63n), 2n ** 63n - 1n]));
  });

  test.each([
    [f16, 65504],
    [f32, 3.4028234663852886e38],
    [f64, Number.MAX_VALUE],
  ])("floats include the special values and the greatest (%#)", (codec, greatest) => {
    expect(sample(codec)).toEqual(expect.arrayContaining([NaN, -0, Infinity, -Infinity, greatest]));
  });

  test("sequences are empty and full, up to maxLength", () => {
    expect(sample(bytes(u8)).map((it) => it.length)).toEqual(expect.arrayContaining([0, 255]));
    expect(distinct(sample(bytes(u32), { maxLength: 2 }).map((it) => it.length))).toEqual([
      0, 1, 2,
    ]);
  });

  test("multi-byte text fills a field to its last byte", () => {
    expect(sample(string(8)).some((text) => Buffer.byteLength(text) === 8 && text.length < 5)).toBe(
      true,
    );
  });

  test.each(["cp437", "shift_jis"])("text in %s goes beyond ASCII", (name) => {
    const encoding = {
      encode: (text) => iconv.encode(text, name),
      decode: (data) => iconv.decode(Buffer.from(data), name),
    };
    const codec = string(6, { encoding });
    expect(sample(codec).join("")).toMatch(/[\u0100-\uffff]/);
    assertRoundTrip(codec, { seed: 1 });
  });
});

describe("fields that depend on each other", () => {
  test("two users of a field agree, within the range of both", () => {
    const codec = struct({ n: u8, a: bytes(ref("n")), b: array(u16, ref("n"), { max: 3 }) });
    expect(distinct(sample(codec).map(({ n, a, b }) => `${n}${a.length}${b.length}`))).toEqual([
      "000",
      "111",
      "222",
      "333",
    ]);
  });

  test("a scaled length keeps to what its bits can hold", () => {
    const codec = struct({
      first: bitfield(u8, { other: 5, words: 3 }),
      body: bytes(ref("first.words", { times: 4, minus: 20 })),
    });
    expect(distinct(sample(codec).map(({ body }) => body.length))).toEqual([0, 4, 8]);
  });

  test("a formula gives only lengths that it can express", () => {
    const length = ref("size", {
      decode: (size) => 2 << size,
      encode: (count) => Math.log2(count) - 1,
    });
    const codec = struct({ size: u8, items: bytes(length, { max: 16 }) });
    expect(distinct(sample(codec).map(({ items }) => items.length))).toEqual([2, 4, 8, 16]);
  });

  test("a field is given where nothing is there to derive it from", () => {
    const codec = struct({ n: u8, data: optional(bool, bytes(ref("n"))) });
    expect(sample(codec).some(({ n, data }) => n > 0 && !data)).toBe(true);
  });

  test("when follows its field", () => {
    const codec = struct({ version: u8, extra: when(ref("version"), (it) => it >= 2, u8) });
    expect(distinct(sample(codec).map((it) => `${it.version >= 2} ${"extra" in it}`))).toEqual([
      "false false",
      "true true",
    ]);
  });

  test("ordered gets only marks that give an order", () => {
    const codec = struct({
      mark: u8,
      body: ordered(ref("mark"), (mark) => ["little", "big"][mark], u16),
    });
    expect(distinct(sample(codec).map(({ mark }) => mark))).toEqual([0, 1]);
  });

  test("computed fields and checksums are left out", () => {
    const codec = be(
      struct({ a: u8, b: computed(u16, ({ a }) => 2 * a), c: checksum(u32, crc32) }),
    );
    expect(distinct(sample(codec).flatMap(Object.keys))).toEqual(["a"]);
  });
});

test("a fallback never has a known tag, and an open enum never a named number", () => {
  const unknown = sample(union(u8, { a: [0, u8], b: [255, u8] }, { fallback: u8 })).filter(
    ({ kind }) => kind === "unknown",
  );
  expect(unknown.length).toBeGreaterThan(20);
  expect(unknown.filter(({ tag }) => tag === 0 || tag === 255)).toEqual([]);
  const values = sample(enumOf(u8, { Zero: 0 }, { open: true }));
  expect(values).toEqual(expect.arrayContaining(["Zero", 255]));
  expect(values).not.toContain(0);
});

test("recursion goes as deep as maxNesting and no deeper", () => {
  expect(Math.max(...sample(Tree, { maxNesting: 2, maxLength: 3 }).map(depthOf))).toBe(3);
});

test.each(
  Object.entries({
    "a fixed region of text": sized(40, struct({ id: u8, name: cString(), note: string(rest) })),
    "a fixed region of a list": sized(33, array(string(u8), rest)),
    "a region that shares its length": struct({
      n: u8,
      a: bytes(ref("n")),
      b: sized(ref("n"), string(rest)),
    }),
    "a region whose size follows a tag in it": struct({
      size: u8,
      head: sized(ref("size"), struct({ tag: uleb128 })),
      body: union(ref("head.tag"), { a: [0, u8], b: [300, u16] }),
    }),
    "a terminated list": array(u8, until(u8, 0)),
    "a list that ends itself": repeatUntil(u16, (item) => item === 0xffff),
    "a list that a derived field ends": repeatUntil(
      struct({ n: u8, data: bytes(ref("n")) }),
      (item) => item.n === 0,
    ),
    "trailing fields": struct({ a: optional(rest, u8), b: optional(rest, string(rest)) }),
    "aligned text": array(aligned(4, string(u8)), 2),
    "a tree": Tree,
  }),
)("%s has varied values that survive", (_, codec) => {
  const values = fc.sample(arbitrary(codec), { seed: 1, numRuns: 30 });
  expect(distinct(values.map(fc.stringify)).length).toBeGreaterThan(10);
  assertRoundTrip(codec, { seed: 1, numRuns: 30 });
});

describe("shrinking", () => {
  test("finds the least number and empties the rest", () => {
    const codec = struct({ name: string(u8), id: u32, ratio: f32 });
    expect(smallest(codec, ({ id }) => id >= 1000)).toEqual({ name: "", id: 1000, ratio: 0 });
  });

  test("drops the items that don't matter, and keeps the count right", () => {
    const codec = struct({ n: u8, items: array(u8, ref("n")) });
    expect(smallest(codec, ({ items }) => items.some((it) => it > 200))).toEqual({
      n: 1,
      items: [201],
    });
  });

  test("lifts a subtree to the root", () => {
    const has = (tree) => tree.leaf === 255 || tree.children.some(has);
    expect(smallest(Tree, has)).toEqual({ leaf: 255, children: [] });
  });

  test("goes on inside an override", () => {
    const overrides = [override("a", fc.integer({ min: 10, max: 200 }))];
    expect(smallest(struct({ a: u8, b: u8 }), ({ a }) => a > 50, { overrides })).toEqual({
      a: 51,
      b: 0,
    });
  });
});

describe("what can't be derived", () => {
  const own = custom({
    read: (reader) => reader.read(u8),
    write: (writer, it) => writer.write(u8, it),
  });
  const codec = struct({ rows: array(struct({ cell: own }), 1) });

  test("a custom codec is refused at once, by its path", () => {
    const error = caught(() => arbitrary(codec));
    expect(error).toMatchObject({ code: "schema", path: ["rows", "cell"] });
    expect(error.message).toContain('override("rows.cell", values)');
  });

  test.each([own, "rows.cell"])("an override supplies it (%#)", (target) => {
    const [value] = sample(codec, { overrides: [override(target, fc.constant(7))] });
    expect(value).toEqual({ rows: [{ cell: 7 }] });
  });

  test("a misspelt path is refused", () => {
    const overrides = [override("rows.sell", fc.nat())];
    expect(caught(() => arbitrary(codec, { overrides })).message).toContain(
      '"rows.sell" names no field',
    );
  });

  test("a transform that refuses nearly everything is named, even where it could be avoided", () => {
    const magic = transform(u32, {
      decode: (word) => (word === 0x1badb002 ? "boot" : JSON.parse("")),
      encode: () => 0x1badb002,
    });
    expect(caught(() => sample(struct({ magic: optional(bool, magic) }))).path).toEqual(["magic"]);
  });

  test("a recursion with no way out is an error", () => {
    const Endless = struct({ next: lazy(() => Endless) });
    expect(caught(() => sample(Endless)).message).toContain("nests without end");
  });
});
