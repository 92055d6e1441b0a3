import { cString, rest, string } from "@bytefit/core";
import { expectBadBytes, expectBadValue, expectWire } from "@bytefit/test-support";
import iconv from "iconv-lite";
import { it } from "vitest";

const codePage = (name) => ({
  name,
  encode: (value) => iconv.encode(value, name),
  decode: (wire) => iconv.decode(wire, name),
});
const text = (name) => string(rest, { encoding: codePage(name) });

it.each([
  ["macroman", "é", "8e"],
  ["windows-1252", "€’", "8092"],
  ["shift_jis", "日本ｱ", "93fa 967b b1"],
  ["gb18030", "\ufffd", "8431a437"],
])("writes %s through iconv-lite", (name, value, wire) => {
  expectWire(text(name), value, wire);
  expectWire(cString({ encoding: codePage(name) }), value, `${wire} 00`);
});

it("pads by bytes", () => {
  expectWire(string(4, { encoding: codePage("shift_jis"), pad: " " }), "日", "93fa 2020");
});

it.each([
  ["macroman", "日"],
  ["windows-1252", "Ω"],
  ["windows-1252", "\ufffd"],
  ["shift_jis", "é"],
  ["shift_jis", "😀"],
])("refuses, in %s, the text %j", (name, value) => {
  expectBadValue(text(name), value, "invalid-value");
});

it.each([
  ["windows-1252", "81"],
  ["windows-1252", "9d"],
  ["shift_jis", "93"],
  ["shift_jis", "9320"],
])("refuses, as %s, the bytes %s", (name, wire) => {
  expectBadBytes(text(name), wire, "invalid-value");
});
