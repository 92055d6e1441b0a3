import {
  array,
  bitfield,
  bool,
  bytes,
  cString,
  enumBits,
  enumOf,
  flag,
  i8,
  optional,
  padBits,
  ref,
  sized,
  string,
  struct,
  u8,
  u64,
  uleb128,
  union,
} from "@bytefit/core";
import { be, le } from "@bytefit/endian";
import {
  expectBadBytes,
  expectBadValue,
  expectFailure,
  expectWire,
  hex,
} from "@bytefit/test-support";
import { describe, it } from "vitest";

describe("a length", () => {
  const Sibling = struct({ n: u8, items: array(u8, ref("n")) });

  it("is filled in, whatever the caller passed", () => {
    for (const n of [undefined, 9])
      expectWire(Sibling, Object.freeze({ n, items: [5, 6] }), "02 0506", {
        decoded: { n: 2, items: [5, 6] },
      });
    expectBadValue(
      Sibling,
      { items: Array(256).fill(0) },
      { code: "out-of-range", path: ["n"], offset: 0 },
    );
  });

  it("may be a nested field, which the caller's object does not gain", () => {
    const Nested = struct({ head: struct({ id: u8, n: u8 }), text: string(ref("head.n")) });
    expectWire(Nested, { head: Object.freeze({ id: 1 }), text: "é" }, "01 02 c3a9", {
      decoded: { head: { id: 1, n: 2 }, text: "é" },
    });
  });

  it("may be in an enclosing struct, where the caller's value stands if nothing uses it", () => {
    const Table = struct({
      width: u8,
      rows: array(struct({ cells: array(u8, ref("width")) }), u8),
    });
    const rows = [{ cells: [1] }, { cells: [2] }];
    expectWire(Table, { rows }, "01 02 01 02", { decoded: { width: 1, rows } });
    expectWire(Table, { width: 7, rows: [] }, "07 00");
    expectBadValue(Table, { rows: [] }, { path: ["width"] });
    expectBadValue(
      Table,
      { rows: [...rows, { cells: [] }] },
      { code: "invalid-value", path: ["rows", 2, "cells"] },
    );
  });

  it("comes from the nearest struct that has the name", () => {
    expectWire(
      struct({ n: u8, inner: Sibling }),
      { n: 9, inner: { n: 1, items: [5] } },
      "09 01 05",
    );
  });

  it("may be a varint, a bigint or the size of a region", () => {
    expectWire(
      struct({ n: uleb128, id: u8, text: string(ref("n")) }),
      { n: 200, id: 7, text: "a".repeat(200) },
      `c801 07 ${"61".repeat(200)}`,
    );
    expectWire(
      le(struct({ n: u64, body: sized(ref("n"), cString()) })),
      { n: 2n, body: "a" },
      "0200000000000000 6100",
    );
  });

  it("is scaled by times and minus", () => {
    const Words = struct({ n: u8, data: bytes(ref("n", { times: 2, minus: 4 })) });
    expectWire(Words, { n: 3, data: hex("aabb") }, "03 aabb");
    expectBadValue(Words, { data: hex("aa") }, { code: "out-of-range", path: ["data"] });
    expectBadBytes(Words, "01", { code: "out-of-range", path: ["data"], offset: 1 });
  });

  it("can't be negative", () => {
    expectBadBytes(struct({ n: i8, data: bytes(ref("n")) }), "ff", "out-of-range");
  });
});

describe("a flag", () => {
  it("is filled in as a boolean, a number or a bit", () => {
    const value = optional(ref("has"), u8);
    expectWire(struct({ has: bool, value }), { value: 7 }, "01 07", {
      decoded: { has: true, value: 7 },
    });
    expectWire(struct({ has: u8, value }), { has: 1 }, "00", {
      decoded: { has: 0, value: undefined },
    });
    const Bit = struct({
      bits: bitfield(u8, { has: flag, id: 7 }),
      value: optional(ref("bits.has"), u8),
    });
    expectWire(Bit, { bits: { id: 1 }, value: 7 }, "81 07", {
      decoded: { bits: { has: true, id: 1 }, value: 7 },
    });
  });
});

describe("a tag", () => {
  const names = { one: 1 };
  const whole = (type, tag) => struct({ type, body: union(ref("type"), { a: [tag, u8] }) });
  const member = (type, tag) =>
    struct({
      bits: bitfield(u8, { type, unused: padBits(4) }),
      body: union(ref("bits.type"), { a: [tag, u8] }),
    });
  const body = { kind: "a", value: 7 };

  it("is filled in as the field spells it", () => {
    expectWire(whole(enumOf(u8, names), "one"), { body }, "01 07", {
      decoded: { type: "one", body },
    });
    expectWire(whole(enumOf(u8, names, { open: true }), 2), { type: 2, body }, "02 07");
    expectWire(be(whole(u64, 1)), { type: 1n, body }, "0000000000000001 07");
    expectWire(member(4, 15), { bits: { type: 15 }, body }, "f0 07");
    expectWire(member(enumBits(4, names), "one"), { bits: { type: "one" }, body }, "10 07");
  });

  it("is kept through a fallback", () => {
    const Open = struct({
      type: u8,
      body: union(ref("type"), { a: [1, u8] }, { fallback: bytes(1) }),
    });
    expectWire(Open, { type: 9, body: { kind: "unknown", tag: 9, value: hex("ff") } }, "09 ff");
  });

  it.each([
    ["too large", () => whole(u8, 256)],
    ["text for a number", () => whole(u8, "a")],
    ["too long", () => whole(string(1), "ab")],
    ["a number for an enum", () => whole(enumOf(u8, names), 1)],
    ["a named number of an open enum", () => whole(enumOf(u8, names, { open: true }), 1)],
    ["too large for its bits", () => member(4, 16)],
    ["an unknown name for its bits", () => member(enumBits(4, names), "two")],
    ["a named number of open bits", () => member(enumBits(4, names, { open: true }), 1)],
  ])("is refused at definition if it is %s", (_, define) => {
    expectFailure(define, { code: "schema", path: ["body"] });
  });
});

it("names a field or a member whose getter throws", () => {
  const Message = struct({
    id: u8,
    head: bitfield(u8, { n: 4, other: 4 }),
    data: bytes(ref("head.n")),
  });
  const throwing = (object, key) =>
    Object.defineProperty({ ...object }, key, {
      get() {
        throw new RangeError("no");
      },
    });
  const value = { id: 1, head: { other: 0 }, data: hex("") };
  expectBadValue(Message, throwing(value, "data"), {
    code: "invalid-value",
    path: ["data"],
    offset: 2,
  });
  for (const key of ["n", "other"]) {
    expectBadValue(
      Message,
      { ...value, head: throwing(value.head, key) },
      { code: "invalid-value", path: ["head", key], offset: 1 },
    );
  }
});

it.each([
  ["no field", () => struct({ data: bytes(ref("n")) }).decode(hex(""))],
  ["a later field", () => struct({ data: bytes(ref("n")), n: u8 }).decode(hex("00"))],
  ["no member", () => struct({ head: struct({ a: u8 }), data: bytes(ref("head.n")) })],
  ["text, for a length", () => struct({ n: string(1), data: bytes(ref("n")) })],
  ["a flag, scaled", () => optional(ref("n", { times: 2 }), u8)],
  ["a length, times 0", () => ref("n", { times: 0 })],
])("refuses a ref to %s", (_, action) => expectFailure(action, "schema"));
