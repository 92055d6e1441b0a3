import { custom, f64, flatten, struct, transform, u8, u16, u32 } from "@bytefit/core";
import { be, u16be } from "@bytefit/endian";
import fc from "fast-check";
import { expect, test } from "vitest";
import { assertRoundTrip, override } from "./index.ts";

const check =
  (codec, ...overrides) =>
  () =>
    assertRoundTrip(codec, { overrides, seed: 1, numRuns: 500 });

const sevenBits = custom({
  read: (reader) => reader.read(u8),
  write: (writer, value) => writer.write(u8, value & 0x7f),
});

test("a lost value is reported with its path, shrunk", () => {
  expect(check(struct({ id: u8, level: sevenBits }), override(sevenBits, fc.nat(255)))).toThrow(
    [
      "The round trip fails: level was 128, and came back as 0",
      '  value    {"id":0,"level":128}',
      "  order    big",
      "  bytes    00 00",
      '  decoded  {"id":0,"level":0}',
      "  seed     1",
    ].join("\n"),
  );
});

test("a transform around a lossy part does not hide it", () => {
  const codec = flatten(struct({ group: struct({ level: sevenBits }) }), "group");
  expect(check(codec, override(sevenBits, fc.nat(255)))).toThrow("group.level was 128");
});

test("a transform whose encode refuses what its decode gave fails", () => {
  const price = transform(u16, { decode: (cents) => cents / 100, encode: (euros) => euros * 100 });
  expect(check(be(struct({ price })))).toThrow(/encode failed.*\n {2}in +price/);
});

test("the sign of zero counts", () => {
  const codec = be(transform(f64, { decode: (it) => it, encode: (it) => it + 0 }));
  expect(check(codec)).toThrow("the value was -0, and came back as 0");
});

test("a Date that loses its milliseconds fails", () => {
  const time = transform(u32, {
    decode: (seconds) => new Date(seconds * 1000),
    encode: (date) => Math.floor(date / 1000),
  });
  expect(check(be(time))).not.toThrow();
  const dates = fc.nat().map((ms) => new Date(ms));
  expect(check(be(time), override(time, dates))).toThrow("1970-01-01T00:00:00.001Z");
});

test("a codec that works in one byte order only fails in the other", () => {
  const codec = custom({
    read: (reader) => reader.read(u16be),
    write: (writer, it) => writer.write(u16, it),
  });
  expect(check(codec, override(codec, fc.nat(9)))).toThrow("order    little");
});

test("a codec that reads less than it wrote fails", () => {
  const codec = custom({
    read: (reader) => reader.read(u8),
    write: (writer, it) => writer.write(u8, it).write(u8, 0),
  });
  expect(check(codec, override(codec, fc.nat(9)))).toThrow("decode failed");
});

test("a decoded value that encodes to other bytes fails", () => {
  const codec = custom({
    read: (reader) => ({ spare: reader.read(u8) + 1 }),
    write: (writer, { spare = 0 }) => writer.write(u8, spare),
  });
  expect(check(codec, override(codec, fc.constant({})))).toThrow("encodes to other bytes");
});
