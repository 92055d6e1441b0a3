import { caught, expectBadBytes, expectWire, hex, toHex } from "@bytefit/test-support";
import { aligned, array, be, bytes, ref, rest, sized, string, struct, u8, u32 } from "bytefit";
import { expect, test } from "vitest";

const XdrString = be(aligned(4, string(u32)));
const Lenient = aligned(4, string(u8), { optionalAtEnd: true });

test.each([
  ["", "00000000"],
  ["john", "00000004 6a6f686e"],
  ["sillyprog", "00000009 73696c6c 7970726f 67000000"],
])("%j is padded as in RFC 4506", (text, wire) => expectWire(XdrString, text, wire));

test("the multiple counts from the codec's own start, and refs reach inside", () => {
  const Record = struct({ size: u8, name: aligned(2, string(ref("size"))), end: u8 });
  expectWire(Record, { size: 1, name: "a", end: 9 }, "01 61 00 09");
});

test("what the padding holds is ignored", () => {
  expect(XdrString.decode(hex("00000001 61ffffff"))).toBe("a");
});

test("optionalAtEnd reads a last item without its padding, and still writes it", () => {
  expect(array(Lenient, rest).decode(hex("01610000 0162"))).toEqual(["a", "b"]);
  expect(struct({ a: sized(u8, Lenient), b: u8 }).decode(hex("02 0161 07"))).toEqual({
    a: "a",
    b: 7,
  });
  expect(toHex(Lenient.encode("b"))).toBe("01 62 00 00");
});

test("optionalAtEnd excuses neither part of the padding nor the end of a budget", () => {
  expectBadBytes(Lenient, "01 61 00", { code: "truncated", needed: 1 });
  expect(caught(() => Lenient.decode(hex("01610000"), { budget: 2 })).code).toBe("limit");
});

test("the greatest size is rounded up", () => {
  expect(aligned(4, bytes(u8, { max: 4 })).maxSize).toBe(8);
});

test("a bad multiple, or content that takes the rest, is refused", () => {
  expect(caught(() => aligned(0, u8)).code).toBe("schema");
  expect(caught(() => aligned(2, bytes(rest))).code).toBe("schema");
});
