import { bytes, rest, struct, tuple, u8 } from "@bytefit/core";
import { expectBadValue, expectFailure, expectWire, hex } from "@bytefit/test-support";
import { expect, it } from "vitest";

it("passes bytes through", () => {
  expectWire(bytes(2), hex("0102"), "0102");
  expectWire(bytes(u8), hex(""), "00");
  expectWire(tuple([u8, bytes(rest)]), [10, hex("0b0c")], "0a0b0c");
});

it("never reads past a view", () => {
  expect(bytes(rest).decode(hex("01020304").subarray(0, 2))).toEqual(hex("0102"));
});

it.each([2, 100])("copies %i bytes out of a Buffer, unless it borrows them", (count) => {
  const input = Buffer.alloc(count, 1);
  const copy = bytes(count).decode(input);
  const view = bytes(count, { borrow: true }).decode(input);
  input.fill(2);
  expect(copy).toStrictEqual(new Uint8Array(count).fill(1));
  expect(copy.buffer.byteLength).toBe(count);
  expect(view).toStrictEqual(new Uint8Array(count).fill(2));
});

it("takes only a Uint8Array of the right length", () => {
  expectBadValue(bytes(2), hex("01"), "out-of-range");
  expectBadValue(bytes(2), hex("010203"), "out-of-range");
  for (const value of [[1, 2], "ab", new Uint16Array(2), undefined]) {
    expectBadValue(bytes(2), value, "invalid-value");
  }
});

it("does not take a detached array for an empty one", () => {
  const value = hex("01");
  structuredClone(value, { transfer: [value.buffer] });
  expectBadValue(bytes(u8), value, "invalid-value");
});

it("edits a message in the buffer that its bytes are borrowed from", () => {
  const Named = struct({ name: bytes(u8), data: bytes(u8, { borrow: true }) });
  const buffer = hex("ff 01 41 03 010203 0000");
  const value = { ...Named.decodeAt(buffer, 1).value, name: hex("414243") };
  expect(Named.encodeInto(value, buffer, 1)).toBe(9);
  expect(buffer).toEqual(hex("ff 03 414243 03 010203"));
  expectFailure(() => Named.encodeInto(value, new Uint8Array(8), 1), {
    code: "overflow",
    path: ["data"],
    offset: 5,
  });
});
