import {
  array,
  bytes,
  optional,
  ref,
  rest,
  sized,
  string,
  struct,
  u8,
  u16,
  until,
} from "@bytefit/core";
import { be, le, u16be } from "@bytefit/endian";
import {
  expectBadBytes,
  expectBadValue,
  expectFailure,
  expectWire,
  hex,
} from "@bytefit/test-support";
import { expect, it } from "vitest";

const Labels = array(string(u8), until(u8, 0));

it("reads and writes the labels of F.ISI.ARPA, as in RFC 1035", () => {
  expectWire(Labels, ["F", "ISI", "ARPA"], "01 46 03 49 53 49 04 41 52 50 41 00");
  expectWire(struct({ labels: Labels, next: u8 }), { labels: [], next: 7 }, "00 07");
});

it("gives the terminator the byte order around it", () => {
  const Words = array(u16, until(u16, 0xff00));
  expectWire(be(Words), [0x00ff], "00 ff ff 00");
  expectWire(le(Words), [0x00ff], "ff 00 00 ff");
  expectBadValue(array(u8, until(u16, 1)), [], "schema");
});

it("looks for the terminator only where an item would start", () => {
  expectWire(array(u16be, until(u8, 0)), [0x0100], "01 00 00");
});

it("refuses an item that begins like the terminator", () => {
  expectBadValue(Labels, ["a", ""], { code: "invalid-value", path: [1], offset: 2 });
});

it("refuses short items that spell the terminator with what follows them", () => {
  const Bytes = array(u8, until(u16be, 0));
  expectWire(Bytes, [0, 1], "00 01 00 00");
  expectBadValue(Bytes, [1, 0, 0, 1], { code: "invalid-value", path: [1] });
  expectBadValue(Bytes, [1, 0], { code: "invalid-value", path: [1] });
});

it("holds the items to max, both ways", () => {
  const Two = array(u8, until(u8, 0), { max: 2 });
  expect([Two.size, Two.minSize, Two.maxSize]).toEqual([undefined, 1, 3]);
  expectWire(Two, [1, 2], "01 02 00");
  expectBadBytes(Two, "01 02 03 00", "out-of-range");
  expectBadValue(Two, [1, 2, 3], "out-of-range");
});

it("does not look past its region", () => {
  expectBadBytes(struct({ a: sized(2, Labels), b: u8 }), "01 61 00", "invalid-value");
});

it("refuses items of no bytes", () => {
  const Rows = struct({ width: u8, rows: array(bytes(ref("width")), until(u8, 0)) });
  expectBadBytes(Rows, "00 01 00", "invalid-value");
  expectBadValue(Rows, { rows: [hex("")] }, "invalid-value");
});

it("refuses a definition that could not end", () => {
  expectFailure(() => until(u8, 256), "schema");
  expectFailure(() => until(struct({}), {}), "schema");
  expectFailure(() => array(struct({}), until(u8, 0)), "schema");
  expectFailure(() => array(optional(rest, u8), until(u8, 0)), "schema");
  expectFailure(() => bytes(until(u8, 0)), "schema");
});
