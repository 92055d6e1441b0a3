import { rest, string, u8 } from "@bytefit/core";
import { expectBadBytes, expectBadValue, expectWire } from "@bytefit/test-support";
import { describe, expect, it } from "vitest";

const text = (encoding) => string(rest, { encoding });
const boundaries = "\0\x7f\x80\u07ff\u0800\ud7ff\ue000\ufffd\uffff\u{10000}\u{10ffff}";

it.each([
  ["ascii", "\0az\x7f"],
  ["latin1", "a\x80\x9f\xff"],
  ["utf-8", boundaries],
  ["utf-16le", `\ufeff${boundaries}`],
])("writes %s as Buffer does, short and long", (encoding, sample) => {
  for (const value of [sample, sample.repeat(20), sample.repeat(2100)]) {
    expectWire(text(encoding), value, Buffer.from(value, encoding));
  }
});

it("writes utf-16be as utf-16le swapped", () => {
  expectWire(text("utf-16be"), boundaries, Buffer.from(boundaries, "utf-16le").swap16());
});

it("reads ASCII of every short length", () => {
  for (let length = 0; length < 52; length++) {
    const wire = Buffer.from(Array.from({ length }, (_, index) => 65 + index));
    expect(text("utf-8").decode(wire)).toBe(wire.toString());
  }
});

it.each([
  ["ascii", "80"],
  ["utf-8", "ff"],
  ["utf-8", "c080"],
  ["utf-8", "e282"],
  ["utf-8", "eda080"],
  ["utf-8", "f4908080"],
  ["utf-16le", "61"],
  ["utf-16le", "00d8"],
  ["utf-16be", "dc00d800"],
])("refuses, as %s, the bytes %s", (encoding, wire) => {
  const prefixed = `0${wire.length / 2} ${wire}`;
  expectBadBytes(string(u8, { encoding }), prefixed, { code: "invalid-value", offset: 0 });
});

it.each([
  ["ascii", "é"],
  ["latin1", "€"],
  ["utf-8", "a\ud800"],
  ["utf-16le", "\udc00"],
])("refuses, in %s, the text %j", (encoding, value) => {
  expectBadValue(text(encoding), value, "invalid-value");
  expectBadValue(string(8, { encoding }), value, "invalid-value");
});

describe("another code page", () => {
  /** ASCII and the characters in `upper`. Like most converters, it replaces what it lacks. */
  function codePage(upper) {
    const table = Array.from({ length: 256 }, (_, byte) =>
      byte < 128 ? String.fromCharCode(byte) : (upper[byte] ?? "\ufffd"),
    );
    return {
      encode: (value) =>
        Uint8Array.from(value, (c) =>
          c === "\ufffd" || !table.includes(c) ? 63 : table.indexOf(c),
        ),
      decode: (wire) => Array.from(wire, (byte) => table[byte]).join(""),
    };
  }
  const macRoman = codePage({ 142: "é" });
  const windows1252 = codePage({ 128: "€", 146: "’" });

  it("is any object with encode and decode", () => {
    expectWire(text(macRoman), "é", "8e");
    expectWire(string(4, { encoding: windows1252, pad: " " }), "€’", "8092 2020");
  });

  it("is made strict both ways", () => {
    expectBadValue(text(windows1252), "Ω", "invalid-value");
    expectBadBytes(text(windows1252), "81", "invalid-value");
  });
});
