import {
  bitfield,
  bytes,
  checksum,
  crc32,
  internetChecksum,
  lazy,
  Reader,
  ref,
  string,
  struct,
  u8,
  u16,
  u32,
  uleb128,
} from "@bytefit/core";
import { be, u16be } from "@bytefit/endian";
import { expectBadBytes, expectFailure, expectWire, hex } from "@bytefit/test-support";
import { expect, it } from "vitest";

const sum = (covered) => covered.reduce((total, byte) => (total + byte) % 256, 0);
const Chunk = be(
  struct({
    length: u32,
    type: string(4),
    data: bytes(ref("length")),
    crc: checksum(u32, crc32, { from: "type" }),
  }),
);

it("gives PNG's chunks their CRC", () => {
  const end = { type: "IEND", data: hex("") };
  expectWire(Chunk, end, "00000000 49454e44 ae426082", {
    decoded: { ...end, length: 0, crc: 0xae426082 },
  });
  const header = {
    length: 13,
    type: "IHDR",
    data: hex("00000001 00000001 0806000000"),
    crc: 0x1f15c489,
  };
  expectWire(
    Chunk,
    { ...header, crc: 1 },
    "0000000d 49484452 00000001 00000001 0806000000 1f15c489",
    { decoded: header },
  );
});

it("counts itself as zeros in an IPv4 header", () => {
  const Header = be(
    struct({
      first: bitfield(u8, { version: 4, words: 4 }),
      middle: bytes(9),
      check: checksum(u16, internetChecksum, { to: "options" }),
      addresses: bytes(8),
      options: bytes(ref("first.words", { times: 4, minus: 20 })),
    }),
  );
  const given = {
    first: { version: 4 },
    middle: hex("00 0073 0000 4000 4011"),
    addresses: hex("c0a80001 c0a800c7"),
    options: hex(""),
  };
  expectWire(Header, given, "4500 0073 0000 4000 4011 b861 c0a80001 c0a800c7", {
    decoded: { ...given, first: { version: 4, words: 5 }, check: 0xb861 },
  });
});

it("is verified unless verifyChecksums is false", () => {
  const wire = "00000000 49454e44 ae426083";
  expectBadBytes(Chunk, wire, {
    code: "checksum",
    message: "crc at byte 8: is 0xae426083, but the bytes give 0xae426082",
  });
  expect(Chunk.decode(hex(wire), { verifyChecksums: false }).crc).toBe(0xae426083);
  expect(new Reader(hex(wire), { verifyChecksums: false }).read(lazy(() => Chunk)).type).toBe(
    "IEND",
  );
});

it("is worked out after a checksum that it covers", () => {
  const Both = struct({
    outer: checksum(u8, sum, { from: "a" }),
    a: u8,
    inner: checksum(u8, sum, { from: "a" }),
  });
  expectWire(Both, { a: 3 }, "06 03 03", { decoded: { outer: 6, a: 3, inner: 3 } });
});

it("may be bytes, from a function that changes what it is given", () => {
  const Mirror = struct({ a: u16be, check: checksum(bytes(2), (covered) => covered.reverse()) });
  expectWire(Mirror, { a: 0x102, check: hex("0201") }, "0102 0201");
  expectBadBytes(Mirror, "0102 0202", {
    code: "checksum",
    message: "check at byte 2: is <02 02>, but the bytes give <02 01>",
  });
});

it.each([
  ["no such sibling", () => struct({ a: u8, c: checksum(u8, sum, { from: "b" }) })],
  ["nothing to cover", () => struct({ c: checksum(u8, sum) })],
  ["no fixed size", () => checksum(uleb128, sum)],
  ["a circle", () => struct({ a: checksum(u8, sum, { to: "b" }), b: checksum(u8, sum) })],
])("refuses a definition with %s", (_, define) => expectFailure(define, "schema"));
