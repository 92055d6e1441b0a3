import { array, offsetOf, padding, string, struct, tuple, u8, u16 } from "@bytefit/core";
import { be } from "@bytefit/endian";
import { expectFailure } from "@bytefit/test-support";
import { expect, it } from "vitest";

const Point = struct({ x: u16, y: u16 });
const Shape = be(
  struct({
    tag: u8,
    gap: padding(3),
    points: array(Point, 3),
    pair: tuple([u8, padding(1), u16]),
    "a.b": u8,
    name: string(u8),
    last: u8,
  }),
);

it.each([
  ["tag", 0],
  ["points", 4],
  ["points.2.y", 14],
  ["pair.1", 18],
  ["a.b", 20],
  ["name", 21],
])("finds %s at %i", (path, offset) => {
  expect(offsetOf(Shape, path)).toBe(offset);
});

it.each(["last", "nothing", "points.3", "tag.x", "", undefined])("has no offset for %j", (path) => {
  expectFailure(() => offsetOf(Shape, path), "schema");
});
