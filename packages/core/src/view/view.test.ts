import { inspect } from "node:util";
import {
  array,
  bitfield,
  bool,
  bytes,
  checksum,
  constant,
  enumOf,
  flag,
  padBits,
  padding,
  ref,
  signedBits,
  string,
  struct,
  tuple,
  u8,
  u16,
  u64,
  union,
  view,
} from "@bytefit/core";
import { be, le, ordered } from "@bytefit/endian";
import { caught, hex } from "@bytefit/test-support";
import { describe, expect, it } from "vitest";

const Point = struct({ x: u16, y: le(u16) });
const Shape = be(
  struct({
    magic: constant(u8, 0x7f),
    gap: padding(1),
    points: array(Point, 2),
    pair: tuple([bool, padding(1), u8]),
    bits: bitfield(u16, { on: flag, spare: padBits(3), level: signedBits(12) }),
    id: bytes(2),
  }),
);
const WIRE = "ee 7f aa 0001 0200 0003 0400 01 aa 05 ffff 0607 ee";
const VALUE = {
  magic: 0x7f,
  points: [
    { x: 1, y: 2 },
    { x: 3, y: 4 },
  ],
  pair: [true, 5],
  bits: { on: true, level: -1 },
  id: hex("0607"),
};

function open() {
  const memory = hex(WIRE);
  return [view(Shape, memory, 1), memory];
}

it("looks like the decoded value", () => {
  const [shape] = open();
  expect({ ...shape }).toEqual(VALUE);
  expect(JSON.stringify(shape)).toBe(JSON.stringify(VALUE));
  expect(inspect(shape.points)).toBe("[ { x: 1, y: 2 }, { x: 3, y: 4 } ]");
  expect(Shape.decode(Shape.encode(shape))).toEqual(VALUE);
});

it("reads what is in the bytes now, and only the field asked for", () => {
  const [shape, memory] = open();
  const { points } = shape;
  memory[4] = 9;
  memory[11] = 2;
  expect(points[0].x).toBe(9);
  expect(caught(() => shape.pair[0])).toMatchObject({ path: ["pair", 0], offset: 11 });
});

it("writes each field and leaves all else, padding included", () => {
  const [shape, memory] = open();
  shape.points[0] = { x: 8, y: 9 };
  shape.points[1].y = 0x1234;
  shape.pair[1] = 6;
  shape.bits.level = 0x123;
  shape.bits.on = false;
  shape.id[1] = 0;
  expect(memory).toEqual(hex("ee 7f aa 0008 0900 0003 3412 01 aa 06 7123 0600 ee"));
});

it.each([
  [(s) => s.points[1], "y", 65536, "out-of-range", ["points", 1, "y"], 9],
  [(s) => s.points, 1, { x: 9, y: "9" }, "invalid-value", ["points", 1, "y"], 9],
  [(s) => s.points, 2, { x: 9, y: 9 }, "invalid-value", ["points"], 3],
  [(s) => s.bits, "level", 2048, "out-of-range", ["bits", "level"], 14],
  [(s) => s, "id", hex("01"), "out-of-range", ["id"], 16],
  [(s) => s, "magic", 0x7f, "invalid-value", ["magic"], 1],
])("refuses bad write %# and changes nothing", (holder, key, value, code, path, offset) => {
  const [shape, memory] = open();
  expect(caught(() => Reflect.set(holder(shape), key, value))).toMatchObject({
    code,
    path,
    offset,
  });
  expect(memory).toEqual(hex(WIRE));
});

it("loses no item when an array is reordered or can't be resized", () => {
  const [shape] = open();
  shape.points.reverse();
  expect(caught(() => shape.points.shift()).code).toBe("out-of-range");
  expect(caught(() => shape.points.pop()).code).toBe("invalid-value");
  expect(shape.points.map(({ x }) => x)).toEqual([3, 1]);
});

it("writes members of a wide little-endian bitfield", () => {
  const memory = hex("ffffffff ffffffff");
  const bits = view(bitfield(le(u64), { top: 4, wide: 52, low: 8 }), memory);
  bits.wide = 1n;
  expect(memory).toEqual(hex("ff010000 000000f0"));
  expect({ ...bits }).toEqual({ top: 15, wide: 1n, low: 255 });
});

it("takes a byte order from its options", () => {
  expect(view(Point, hex("0001 0000"), 0, { order: "big" }).x).toBe(1);
  expect(view(Point, hex("0001 0000"), 0, { order: "little" }).x).toBe(256);
});

it.each([
  [struct({ a: string(u8) }), 0, "schema"],
  [Point, 0, "schema"],
  [u8, 0, "schema"],
  [be(Point), 1, "truncated"],
  [be(Point), -1, "out-of-range"],
])("refuses bad view %# when it is made", (codec, offset, code) => {
  expect(caught(() => view(codec, new Uint8Array(4), offset)).code).toBe(code);
});

it("reports a buffer that has been taken away", () => {
  const memory = new Uint8Array(4);
  const point = view(be(Point), memory);
  structuredClone(memory.buffer, { transfer: [memory.buffer] });
  // Which of the two depends on whether V8 reports the length as 0.
  expect(["truncated", "invalid-value"]).toContain(caught(() => point.x).code);
  expect(caught(() => Reflect.set(point, "x", 1)).code).toBe("overflow");
});

describe("fields that depend on others", () => {
  it("writes a struct with a checksum only as a whole", () => {
    const sum = checksum(u8, (data) => data[0] + data[1]);
    const memory = hex("01 02 03");
    const packet = view(struct({ header: struct({ data: array(u8, 2), sum }) }), memory);
    expect(caught(() => Reflect.set(packet.header.data, 0, 5)).message).toContain("sum stale");
    packet.header = { ...packet.header, data: [5, 2] };
    expect(memory).toEqual(hex("05 02 07"));
    expect(packet.header.sum).toBe(7);
  });

  it("follows the byte order that the data picks", () => {
    const File = struct({
      mark: enumOf(u8, { little: 1, big: 2 }),
      body: ordered(ref("mark"), (mark) => mark, struct({ count: u16 })),
    });
    const memory = hex("01 0000");
    const file = view(File, memory);
    file.body.count = 5;
    expect(memory).toEqual(hex("01 0500"));
    memory[0] = 2;
    expect(file.body.count).toBe(0x500);
    expect(caught(() => Reflect.set(file, "mark", "little")).message).toContain("body depends");
  });

  it("gives a union as a frozen copy, which can be replaced", () => {
    const memory = hex("01 07");
    const message = view(struct({ body: union(u8, { a: [1, u8], b: [2, bool] }) }), memory);
    expect(Reflect.set(message.body, "value", 8)).toBe(false);
    message.body = { kind: "b", value: true };
    expect(memory).toEqual(hex("02 01"));
  });
});
