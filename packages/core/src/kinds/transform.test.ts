import { bytes, CodecError, string, transform, tuple, u8 } from "@bytefit/core";
import { u32be } from "@bytefit/endian";
import { caught, expectBadValue, expectFailure, expectWire, hex } from "@bytefit/test-support";
import { expect, it } from "vitest";

const Timestamp = transform(u32be, {
  decode: (seconds) => new Date(seconds * 1000),
  encode: (date) => date.getTime() / 1000,
});

it("gives the same bytes another value", () => {
  expectWire(Timestamp, new Date("2001-09-09T01:46:40Z"), "3b9aca00");
  expect(Timestamp.size).toBe(4);
});

it("checks what encode returns", () => {
  expectBadValue(Timestamp, new Date(1), "out-of-range");
});

it.each([new RangeError("no"), "no"])("makes a thrown %o the cause", (cause) => {
  const fail = () => {
    throw cause;
  };
  const codec = tuple([u8, transform(u8, { decode: fail, encode: fail })]);
  for (const error of [
    caught(() => codec.decode(hex("0102"))),
    caught(() => codec.encode([1, 2])),
  ]) {
    expect(error).toMatchObject({ code: "invalid-value", path: [1], offset: 1 });
    expect(error.cause).toBe(cause);
  }
});

it("lets a callback use other codecs", () => {
  const Inner = string(u8);
  const Wrapped = transform(bytes(u8), {
    decode: (b) => Inner.decode(b),
    encode: (s) => Inner.encode(s),
  });
  expectWire(tuple([Inner, Wrapped, u8]), ["a", "b", 7], "0161 020162 07");
});

it("does not read zeros from input that a callback has detached", () => {
  const input = hex("0102");
  const decode = () => structuredClone(input, { transfer: [input.buffer] });
  const codec = tuple([transform(u8, { decode, encode: Number }), u8]);
  expect(() => codec.decode(input)).toThrow(CodecError);
});

it("needs both functions", () => {
  expectFailure(() => transform(u8, { decode: Number }), "schema");
  expectFailure(() => transform(u8), "schema");
});
