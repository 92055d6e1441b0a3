import {
  bitfield,
  enumBits,
  flag,
  i8,
  padBits,
  signedBits,
  struct,
  u8,
  u16,
  u24,
  u32,
  u48,
  u64,
  u128,
  uleb128,
} from "@bytefit/core";
import { be, le } from "@bytefit/endian";
import {
  caught,
  expectBadBytes,
  expectBadValue,
  expectFailure,
  expectWire,
  hex,
} from "@bytefit/test-support";
import { expect, it } from "vitest";

const Relocation = le(
  bitfield(u32, { type: enumBits(8, { direct: 1, pcRelative: 2 }), symbol: 24 }, { first: "lsb" }),
);
const Flags = bitfield(u8, { on: flag, unused: padBits(3), level: signedBits(4) });

it("starts at either end of its container", () => {
  expectWire(Relocation, { type: "pcRelative", symbol: 5 }, "02050000");
  expectWire(
    le(bitfield(u16, { a: 7, b: 5, c: 4 }, { first: "lsb" })),
    { a: 26, b: 11, c: 12 },
    "9ac5",
  );
  expectWire(le(bitfield(u16, { a: 4, b: 5, c: 7 })), { a: 12, b: 11, c: 26 }, "9ac5");
});

it("fills a container of any width", () => {
  expectWire(
    be(struct({ bits: bitfield(u24, { a: 20, b: 4 }), c: u8 })),
    { bits: { a: 703710, b: 15 }, c: 127 },
    "abcdef 7f",
  );
  expectWire(be(bitfield(u32, { a: 32 })), { a: 0xffffffff }, "ffffffff");
  expectWire(
    be(bitfield(u48, { a: 33, b: 6, c: 9 })),
    { a: 8551757104, b: 59, c: 84 },
    "fedcba987654",
  );
  expectWire(
    be(bitfield(u128, { a: signedBits(68), b: 48, c: 12 })),
    { a: -2n, b: 2 ** 48 - 1, c: 1 },
    "ffffffffffffffffe ffffffffffff 001",
  );
});

it("extends the sign of signed bits", () => {
  expectWire(bitfield(u8, { a: signedBits(5), b: 3 }), { a: -3, b: 3 }, "eb");
  expectWire(be(bitfield(u32, { a: signedBits(32) })), { a: -(2 ** 31) }, "80000000");
});

it("writes padding as zeros, and skips it", () => {
  expectWire(Flags, { on: true, level: -8 }, "88");
  expect(Flags.decode(hex("77"))).toStrictEqual({ on: false, level: 7 });
  expectWire(be(bitfield(u64, { all: padBits(64) })), {}, "0000000000000000");
});

it("keeps a value with no name only in an open enum", () => {
  expectBadBytes(Relocation, "03050000", { code: "invalid-value", path: ["type"], offset: 0 });
  const Open = bitfield(u8, { a: enumBits(4, { one: 1 }, { open: true }), b: 4 });
  expectWire(Open, { a: 9, b: 0 }, "90");
  expectBadValue(Open, { a: 16, b: 0 }, { code: "out-of-range", path: ["a"] });
});

it.each([8, -9, 1.5, "1", undefined])("never lets %s spill into a neighbour", (level) => {
  expectBadValue(
    struct({ id: u8, flags: Flags }),
    { id: 0, flags: { on: true, level } },
    { path: ["flags", "level"], offset: 1 },
  );
});

it("names a member whose getter throws", () => {
  const value = {
    on: true,
    get level() {
      throw new RangeError("no");
    },
  };
  expectBadValue(Flags, value, { code: "invalid-value", path: ["level"], offset: 0 });
});

it("gives both numbers when the widths don't fill the container", () => {
  expect(caught(() => bitfield(u16, { a: 7, b: 8 })).message).toContain(
    "take 15 bits, but the container has 16",
  );
});

it.each([
  ["a signed container", () => bitfield(i8, { a: 8 })],
  ["a container of no fixed size", () => bitfield(uleb128, { a: 8 })],
  ["a width of 0", () => bitfield(u8, { a: 8, b: 0 })],
  ["a codec as a member", () => bitfield(u8, { a: u8 })],
  ["an unknown end", () => bitfield(u8, { a: 8 }, { first: "left" })],
  ["a name for a value that does not fit", () => enumBits(2, { a: 4 })],
])("refuses %s", (_, define) => expectFailure(define, "schema"));
