import { caught, hex } from "@bytefit/test-support";
import { expect, test } from "vitest";
import { bitfield, bool, flatten, padding, ref, sized, struct, transform, u8 } from "../index.ts";

const Packet = flatten(
  struct({
    first: bitfield(u8, { version: 4, length: 4 }),
    ttl: u8,
    body: sized(ref("first.length"), struct({ gap: padding(1), on: bool })),
  }),
  "first",
  "body",
);

test("members take their group's place, and are still filled in", () => {
  expect(JSON.stringify(Packet.decode(hex("42 09 00 01")))).toBe(
    '{"version":4,"length":2,"ttl":9,"on":true}',
  );
  expect(Packet.encode({ version: 4, ttl: 9, on: true })).toEqual(hex("42 09 00 01"));
});

test("an error's path is the path in the flat value", () => {
  expect(caught(() => Packet.decode(hex("42 09 00 07")))).toMatchObject({
    path: ["on"],
    offset: 3,
  });
  expect(caught(() => Packet.encode({ version: 16, ttl: 9, on: true })).path).toEqual(["version"]);
  expect(caught(() => Packet.encode({ version: 4, on: true })).path).toEqual(["ttl"]);
  expect(caught(() => Packet.encode(null)).code).toBe("invalid-value");
});

test("a group may be any codec of an object", () => {
  const Level = transform(u8, { decode: (level) => ({ level }), encode: ({ level }) => level });
  const Reading = flatten(struct({ id: u8, rest: Level }), "rest");
  expect(Reading.decode(hex("01 02"))).toEqual({ id: 1, level: 2 });
  expect(Reading.encode({ id: 1, level: 2 })).toEqual(hex("01 02"));
});

test("__proto__ is a name like any other", () => {
  const Odd = flatten(struct({ group: struct([["__proto__", u8]]) }), "group");
  expect(Object.entries(Odd.decode(hex("07")))).toEqual([["__proto__", 7]]);
  expect(Odd.encode(Odd.decode(hex("07")))).toEqual(hex("07"));
});

test.each([
  ["a name that clashes", () => flatten(struct({ a: u8, b: struct({ a: u8 }) }), "b")],
  ["a field that is not there", () => flatten(struct({ a: u8 }), "b")],
  ["a codec that is no struct", () => flatten(u8, "a")],
])("refuses %s", (_, define) => {
  expect(caught(define).code).toBe("schema");
});
