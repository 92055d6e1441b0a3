import {
  array,
  bytes,
  f32,
  f64,
  i16,
  looseBool,
  padding,
  rest,
  string,
  tuple,
  u8,
  u16,
  u32,
} from "@bytefit/core";
import { be, le } from "@bytefit/endian";
import { expectBadValue, expectFailure, expectWire, hex } from "@bytefit/test-support";
import { it } from "vitest";

const Pair = be(tuple([u8, padding(1), u16]));

it("holds mixed little-endian items", () => {
  const codec = le(tuple([i16, u32, f32, f64, array(u16, 2), looseBool, bytes(rest)]));
  const value = [0x80, 0xcafebabe, 1004.981, 10.04981, [0x100, 0x302], true, hex("040506")];
  const wire = "8000 bebafeca c93e7b44 0c0742b280192440 00010203 01 040506";
  expectWire(codec, value, wire, { decoded: value.with(2, Math.fround(1004.981)) });
});

it("holds mixed big-endian items", () => {
  const wire = "00000007 4d69636861656c 0000002a 4048f5c3";
  const decoded = ["Michael", 42, Math.fround(3.14)];
  expectWire(be(tuple([string(u32), u32, f32])), ["Michael", 42, 3.14], wire, { decoded });
});

it("leaves padding out of the value and of paths", () => {
  expectWire(Pair, [1, 2], "01 00 0002");
  expectBadValue(Pair, [1, -1], { code: "out-of-range", path: [1], offset: 2 });
});

it("takes only an array of its own length", () => {
  expectBadValue(Pair, [1], "out-of-range");
  expectBadValue(Pair, [1, 2, 3], "out-of-range");
  expectBadValue(Pair, { 0: 1, 1: 2, length: 2 }, "invalid-value");
});

it("refuses a definition that is not a list of reachable codecs", () => {
  for (const items of [u8, [1], [bytes(rest), u8]]) expectFailure(() => tuple(items), "schema");
});
