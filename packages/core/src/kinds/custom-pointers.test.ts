import { array, bytes, custom, lazy, Reader, ref, sized, struct, u8 } from "@bytefit/core";
import { caught, expectBadBytes, expectFailure, hex } from "@bytefit/test-support";
import { expect, it } from "vitest";

const reading = (read, size) => custom({ size, read, write() {} });
const pointerTo = (codec, size) => reading((reader) => reader.readAt(reader.read(u8), codec), size);

it("ends a walk that seeks back for ever when the budget is used up", () => {
  const Loop = reading((reader) => {
    for (;;) reader.seek(0).read(u8);
  });
  expectFailure(() => Loop.decode(hex("00"), { budget: 8 }), "limit");
  expectFailure(() => sized(1, Loop).decode(hex("00"), { budget: 8 }), "limit");
});

it.each([undefined, 1])("counts every byte that pointers of size %s read", (size) => {
  const Table = struct({ names: array(pointerTo(bytes(2), size), 3), text: bytes(8) });
  const wire = hex("03 03 03 00 00 00 00 00 00 00 00");
  expect(Table.decode(wire, { budget: 17 }).names).toHaveLength(3);
  expectFailure(() => Table.decode(wire, { budget: 16 }), "limit");
});

it("reads at a position outside its region, without moving", () => {
  const Outer = struct({ a: sized(1, pointerTo(u8)), b: u8, c: u8 });
  expect(Outer.decode(hex("02 08 09"))).toEqual({ a: 9, b: 8, c: 9 });
  expectBadBytes(Outer, "07 08 09", "truncated");
});

it("ends a cycle of pointers at maxDepth", () => {
  const Cycle = pointerTo(lazy(() => Cycle));
  expectBadBytes(Cycle, "00", "limit");
});

it("gives the same value to a function that catches everything", () => {
  const Careful = reading((reader) => {
    try {
      return reader.readAt(1, u8);
    } catch {
      return -1;
    }
  });
  expect(Careful.decodeAt(hex("00 05")).value).toBe(5);
});

it("tells where the enclosing sized regions start", () => {
  const Starts = reading((reader) => reader.regionStarts, 0);
  const Outer = struct({ a: sized(u8, struct({ id: u8, b: sized(u8, Starts) })), c: Starts });
  expect(Outer.decode(hex("02 07 00"))).toEqual({ a: { id: 7, b: [1, 3] }, c: [] });
});

it("lets a plain Reader read at a position, out of its budget", () => {
  const reader = new Reader(hex("01 02 03"), { budget: 1 });
  expect([reader.readAt(2, u8), reader.position, reader.regionStarts]).toEqual([3, 0, []]);
  expectFailure(() => reader.readAt(2, u8), "limit");
  expect(reader.position).toBe(0);
});

it.each([
  ["lazy", lazy(() => bytes(ref("n")))],
  ["custom", reading((reader) => reader.read(bytes(ref("n"))))],
])("says that a ref does not cross %s", (name, data) => {
  expect(caught(() => struct({ n: u8, data }).decode(hex("00"))).reason).toBe(
    `the ref to n can't cross ${name}: put the field inside it too`,
  );
});
