import { array, bitfield, bytes, flag, optional, ref, struct, u8 } from "@bytefit/core";
import { u64be } from "@bytefit/endian";
import {
  caught,
  expectBadBytes,
  expectBadValue,
  expectFailure,
  expectWire,
  hex,
} from "@bytefit/test-support";
import { expect, it } from "vitest";

const doubling = { decode: (size) => 2 << size, encode: (count) => Math.log2(count) - 1 };
const Table = struct({
  packed: bitfield(u8, { has: flag, other: 4, size: 3 }),
  table: optional(ref("packed.has"), array(u8, ref("packed.size", doubling))),
});
const withFormula = (formula, size = u8) => struct({ size, data: bytes(ref("size", formula)) });

it("takes a length from a function of a field, and fills the field in", () => {
  expectWire(Table, { packed: { other: 0 }, table: [1, 2, 3, 4] }, "81 01 02 03 04", {
    decoded: { packed: { has: true, other: 0, size: 1 }, table: [1, 2, 3, 4] },
  });
});

it("gives the function a number, even from a bigint field", () => {
  const value = { size: 0n, data: hex("01 02") };
  expectWire(withFormula(doubling, u64be), value, "00 00 00 00 00 00 00 00 01 02");
});

it("refuses a length that does not come back", () => {
  const message = "table at byte 1: a length of 3 can't be expressed by packed.size";
  expectBadValue(
    Table,
    { packed: { other: 0 }, table: [1, 2, 3] },
    { code: "out-of-range", message },
  );
  const Rounded = withFormula({ ...doubling, encode: () => 1 });
  expectBadValue(Rounded, { data: hex("01 02 03") }, "out-of-range");
});

it("refuses a result that is no length", () => {
  expectBadBytes(withFormula({ ...doubling, decode: () => -1 }), "00", "out-of-range");
  expectBadBytes(withFormula({ ...doubling, decode: () => 0.5 }), "00 00", "invalid-value");
});

it("keeps what a function throws as the cause", () => {
  const cause = new Error("reserved");
  const decode = () => {
    throw cause;
  };
  expect(caught(() => withFormula({ ...doubling, decode }).decode(hex("00"))).cause).toBe(cause);
});

it("needs both functions, alone, on a length", () => {
  expectFailure(() => ref("size", { decode: doubling.decode }), "schema");
  expectFailure(() => ref("size", { ...doubling, times: 2 }), "schema");
  expectFailure(() => optional(ref("size", doubling), u8), "schema");
});

it("says why a field is needed when nothing is there to derive it from", () => {
  const reason = "must be given, since nothing in this value is there to derive it from";
  expectBadValue(
    Table,
    { packed: { other: 0 } },
    { code: "invalid-value", message: `packed.size at byte 0: ${reason}` },
  );
  const Rows = struct({ width: u8, rows: array(bytes(ref("width")), u8) });
  expectBadValue(
    Rows,
    { rows: [] },
    { code: "invalid-value", message: `width at byte 0: ${reason}` },
  );
});
