import { array, bool, bytes, lazy, optional, ref, struct, u8, u16 } from "@bytefit/core";
import { be } from "@bytefit/endian";
import {
  expectBadBytes,
  expectBadValue,
  expectFailure,
  expectWire,
  hex,
} from "@bytefit/test-support";
import { expect, it } from "vitest";

const Tree = struct({
  value: u16,
  children: array(
    lazy(() => Tree),
    u8,
  ),
});
const List = struct({
  next: optional(
    bool,
    lazy(() => List),
  ),
});
const nested = (depth) => hex(`${"01".repeat(depth)} 00`);

it("lets a definition contain itself, in the order around it", () => {
  const value = { value: 1, children: [{ value: 2, children: [] }] };
  expectWire(be(Tree), value, "0001 01 0002 00");
  expectWire(Tree, value, "0100 01 0200 00", { order: "little" });
  expectBadBytes(be(Tree), "0001 01 00", {
    code: "truncated",
    path: ["children", 0, "value"],
    offset: 3,
  });
});

it("goes maxDepth levels deep, 256 by default", () => {
  const deepest = List.decode(nested(256));
  expect(List.encode(deepest)).toEqual(nested(256));
  expectFailure(() => List.decode(nested(257)), "limit");
  expectBadValue(List, { next: deepest }, "limit");
  expectFailure(() => List.decode(nested(3), { maxDepth: 2 }), { code: "limit", offset: 2 });
});

it("reports a full stack as a limit", () => {
  expectFailure(() => List.decode(nested(100_000), { maxDepth: 1e9 }), "limit");
});

it("refuses a cyclic value", () => {
  const loop = {};
  loop.next = loop;
  expectBadValue(List, loop, "limit");
  expectFailure(() => List.sizeOf(loop), "limit");
});

it("finds a wrong definition on first use", () => {
  expectBadBytes(
    lazy(() => 7),
    "00",
    "schema",
  );
  expectBadBytes(
    lazy(() => u16),
    "0000",
    "schema",
  );
  expectBadBytes(struct({ n: u8, data: lazy(() => bytes(ref("n"))) }), "00", "schema");
});
