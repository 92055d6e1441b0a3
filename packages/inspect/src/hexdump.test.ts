import { stripVTControlCharacters } from "node:util";
import * as b from "@bytefit/core";
import { be } from "@bytefit/endian";
import { caught, hex } from "@bytefit/test-support";
import { afterEach, expect, test, vi } from "vitest";
import { hexdump } from "./index.ts";

const linesOf = (codec, bytes, options) =>
  hexdump(codec, bytes, { color: false, width: 4, ...options }).split("\n");
const Packet = be(
  b.struct({ id: b.u16, bits: b.bitfield(b.u8, { on: b.flag, n: 7 }), ok: b.bool }),
);

afterEach(() => {
  vi.unstubAllGlobals();
});

test("puts bytes and bits beside names and values", () => {
  expect(linesOf(Packet, hex("01 02 85 01"))).toEqual([
    "0000  01 02        id    258",
    "0002  85           bits",
    "      1... ....      on  true",
    "      .000 0101      n   5",
    "0003  01           ok    true",
  ]);
});

test("marks the failing byte, and shows the bytes after it", () => {
  const [failing, marker, after] = linesOf(Packet, hex("01 02 85 07 aa")).slice(-3);
  expect(failing).toMatch(/^0003 {2}07 +ok$/);
  expect(marker).toMatch(/^ {6}\^\^ ok at byte 3: /);
  expect(after).toMatch(/^0004 {2}aa +\(not decoded\) +1 byte$/);
});

test("marks the end of an input that stops short", () => {
  expect(linesOf(Packet, hex("01 02 85")).at(-1)).toContain(
    "^^ ok at byte 3: needs 1 byte, 0 left",
  );
});

test("folds long fields and long lists", () => {
  const zeros = new Uint8Array(1000);
  expect(linesOf(b.bytes(b.rest), zeros).slice(3)).toEqual(["000c  … 988 more bytes"]);
  const lines = linesOf(b.array(b.u8, b.rest), zeros, { maxItems: 2 });
  expect(lines).toHaveLength(5);
  expect(lines[3]).toMatch(/^0002 .* 997 more items/);
});

test("escapes control characters in values, names and errors", () => {
  const text = "\x1b[2J\x9b\u202e\n";
  const refusing = b.transform(b.u8, {
    decode() {
      throw new Error(text);
    },
    encode: () => 0,
  });
  const codec = b.struct({ [text]: b.string(b.u8), last: refusing });
  const dump = linesOf(codec, codec.encode({ [text]: text, last: 0 })).join("");
  expect(dump).not.toMatch(/\p{C}/u);
  expect(dump).toContain(String.raw`"\u001b[2J\u009b\u202e\n"`);
});

test("colours neighbouring fields differently, and changes nothing else", () => {
  const lines = linesOf(Packet, hex("01 02 85 07"), { color: true });
  expect(lines[0]).toContain("\x1b[36m01 02");
  expect(lines[1]).toContain("\x1b[33m85");
  expect(lines.map((line) => stripVTControlCharacters(line).trimEnd())).toEqual(
    linesOf(Packet, hex("01 02 85 07")),
  );
});

test.each([
  ["a terminal", { stdout: { isTTY: true }, env: {} }, true],
  ["NO_COLOR", { stdout: { isTTY: true }, env: { NO_COLOR: "1" } }, false],
  ["a pipe", { stdout: {}, env: {} }, false],
  ["a browser", undefined, false],
])("decides on colour for %s", (_, host, isColoured) => {
  vi.stubGlobal("process", host);
  const dump = hexdump(b.u8, hex("01"));
  vi.unstubAllGlobals();
  expect(dump.includes("\x1b")).toBe(isColoured);
});

test.each([0, 1.5, NaN, Infinity])("refuses a width of %s", (width) => {
  expect(caught(() => hexdump(b.u8, hex("01"), { width })).code).toBe("out-of-range");
});
