import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as b from "@bytefit/core";
import { be, u16be } from "@bytefit/endian";
import { FileRecord } from "@bytefit/formats/itch";
import { Pcap } from "@bytefit/formats/pcap";
import { Png } from "@bytefit/formats/png";
import { Frame } from "@bytefit/formats/sv2";
import { Wav } from "@bytefit/formats/wav";
import { checkTrials } from "@bytefit/random-definitions";
import { caught, describeWithShared, hex, toHex } from "@bytefit/test-support";
import { expect, test } from "vitest";
import { explain, fromJson, toJson } from "../index.ts";

const throughText = (codec, value) =>
  fromJson(codec, JSON.parse(JSON.stringify(toJson(codec, value))));
const giving = (inner, value) => b.transform(inner, { decode: () => value, encode: () => 0 });
const same = { decode: (it) => it, encode: (it) => it };
const seconds = { decode: (it) => new Date(1000 * it), encode: (date) => date / 1000 };
const set = b.custom({
  read: (reader) => new Set([reader.read(u16be)]),
  write: (writer, [first]) => writer.write(u16be, first),
});

test.each([
  ["a u24", b.u24, 0xffffff, 16777215],
  ["a bigint", b.u64, 2n ** 64n - 1n, "18446744073709551615"],
  ["bytes", b.bytes(2), hex("0a ff"), "0aff"],
  [
    "odd floats",
    b.array(b.f64, 4),
    [NaN, Infinity, -Infinity, -0],
    ["NaN", "Infinity", "-Infinity", "-0"],
  ],
  ["a typed array", b.typedArray(b.i64, 1), BigInt64Array.of(-1n), ["-1"]],
  ["an absent item", b.array(b.optional(b.u8, b.u8), 2), [undefined, 1], [null, 1]],
  ["an open enum's number", b.enumOf(b.u64, { A: 0 }, { open: true }), 5n, "5"],
  ["a number that spells a name", b.enumOf(b.u64, { 5: 0 }, { open: true }), 5n, { $bigint: "5" }],
  [
    "a transform that keeps types",
    b.transform(b.struct({ a: b.u64 }), same),
    { a: 1n },
    { a: "1" },
  ],
  ["a transform that makes a bigint", giving(b.u8, 1n), 1n, { $bigint: "1" }],
  ["a transform that makes digits", giving(b.u64, "1"), "1", { $string: "1" }],
  ["a transform that makes a huge number", giving(b.u8, 1e300), 1e300, { $number: 1e300 }],
  ["an object like an escape", giving(b.u8, 0), { $bigint: "x" }, { $object: { $bigint: "x" } }],
  ["a null that is present", b.optional(b.u8, giving(b.u8, null)), null, { $null: true }],
  ["a transform's class instance", b.transform(b.u32, seconds), new Date(5000), { $inner: 5 }],
  ["a custom codec's class instance", set, new Set([258]), { $encoded: "0102" }],
])("carries %s both ways", (_, codec, value, json) => {
  expect(toJson(codec, value)).toStrictEqual(json);
  expect(fromJson(codec, json)).toStrictEqual(value);
});

test("keeps __proto__ as an ordinary name", () => {
  const plain = b.struct([["__proto__", b.struct({ constructor: b.u8 })]]);
  for (const codec of [plain, b.transform(plain, same)]) {
    const value = codec.decode(hex("07"));
    expect(JSON.stringify(toJson(codec, value))).toBe('{"__proto__":{"constructor":7}}');
    expect(codec.encode(throughText(codec, value))).toEqual(hex("07"));
  }
});

test("writes a Stratum V2 frame as its value reads", () => {
  const frame = Frame.decode(hex(`00 80 21 24 00 00 01 00 00 00 ${"ab".repeat(32)}`));
  expect(toJson(Frame, frame).message).toEqual({
    kind: "SetTarget",
    value: { channelId: 1, maximumTarget: "ab".repeat(32) },
  });
  expect(throughText(Frame, frame)).toEqual(frame);
});

const Order = be(b.struct({ ids: b.array(b.u64, b.u8), size: b.u8, key: b.bytes(1), rate: b.f32 }));

test("takes JSON text only where the JSON is never a string", () => {
  expect(fromJson(Order, '\ufeff{ "ids": ["1", 2] }')).toEqual({ ids: [1n, 2n] });
  expect(fromJson(b.string(b.u8), '"a"')).toBe('"a"');
});

test.each([
  ['{"ids":[9007199254740993]}', "out-of-range", ["ids", 0], "ids[0]: is too large to be exact"],
  ['{"ids":["0x10"]}', "invalid-value", ["ids", 0], "decimal string"],
  ['{"size":256}', "out-of-range", ["size"], "size: 256 does not fit in u8"],
  ['{"size":"1"}', "invalid-value", ["size"], "expected an integer"],
  ['{"key":"0g"}', "invalid-value", ["key"], "hex digits"],
  ['{"rate":1e999}', "out-of-range", ["rate"], "too large"],
  ['{"sise":1}', "invalid-value", ["sise"], "is not a field"],
  ["{", "invalid-value", [], "JSON"],
])("refuses %s", (text, code, path, words) => {
  const error = caught(() => fromJson(Order, text));
  expect(error).toMatchObject({ code, path });
  expect(error.message).toContain(words);
});

test("refuses an inexact number inside a transform", () => {
  expect(caught(() => fromJson(b.transform(Order, same), { ids: [2 ** 53] })).path).toEqual([
    "ids",
    0,
  ]);
});

test("names the field of a value of the wrong type", () => {
  expect(caught(() => toJson(Order, { key: "00" })).message).toBe('key: expected bytes, got "00"');
});

test("loses nothing of any definition's value", () => {
  checkTrials(150, ({ codec, input, options }) => {
    const bytes = codec.encode(input, options);
    for (const value of [input, codec.decode(bytes, options)]) {
      expect(toHex(codec.encode(throughText(codec, value), options))).toBe(toHex(bytes));
    }
  });
});

/** One has a wrong RIFF size and the other lacks a pad byte, which `encode` puts right. */
const MENDED = ["test-44100Hz-le-1ch-4bytes.wav", "test-8000Hz-le-5ch-9S-5bit.wav"];

describeWithShared("sample files", "samples", (folder) => {
  const formats = { itch: b.array(FileRecord, b.rest), pcap: Pcap, png: Png, wav: Wav };
  test.each(Object.entries(formats))("every well-formed %s file survives JSON", (name, codec) => {
    const files = readdirSync(join(folder, name))
      .filter((file) => file.endsWith(`.${name}`) && !MENDED.includes(file))
      .map((file) => readFileSync(join(folder, name, file)))
      .filter((bytes) => codec.safeDecode(bytes).ok);
    expect(files).not.toHaveLength(0);
    for (const bytes of files) {
      expect(bytes.equals(codec.encode(throughText(codec, codec.decode(bytes))))).toBe(true);
      expect(explain(codec, bytes)).toMatchObject({ length: bytes.length, error: undefined });
    }
  });
});
