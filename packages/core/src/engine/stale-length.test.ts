import { Reader, struct, u16 } from "@bytefit/core";
import { be } from "@bytefit/endian";
import { caught } from "@bytefit/test-support";
import { expect, it } from "vitest";

const Point = be(struct({ x: u16, y: u16 }));

/** A detached array as optimised code in Node 20 can see it: with the length that it had. */
function detachedWithOldLength() {
  const bytes = new Uint8Array(4);
  structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
  return Object.defineProperty(bytes, "length", { value: 4 });
}

it.each([
  ["decode", (bytes) => Point.decode(bytes)],
  ["decodeAt", (bytes) => Point.decodeAt(bytes, 0, {})],
  ["a Reader", (bytes) => new Reader(bytes).read(Point)],
  ["encodeInto", (bytes) => Point.encodeInto({ x: 1, y: 2 }, bytes)],
])("%s does not trust the length of a detached array", (_name, use) => {
  expect(caught(() => use(detachedWithOldLength())).code).toBe("invalid-value");
});
