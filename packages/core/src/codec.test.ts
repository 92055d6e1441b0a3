import { runInNewContext } from "node:vm";
import {
  array,
  bytes,
  padding,
  rest,
  string,
  struct,
  tuple,
  u8,
  u16,
  u32,
  union,
} from "@bytefit/core";
import { be, f32be } from "@bytefit/endian";
import {
  caught,
  expectBadBytes,
  expectBadValue,
  expectFailure,
  hex,
  toHex,
} from "@bytefit/test-support";
import { describe, expect, it } from "vitest";

const Fixed = be(struct({ id: u16, name: string(2) }));
const Variable = be(struct({ id: u8, name: string(u8) }));

describe.each([
  ["fixed", Fixed, { id: 1, name: "é" }, "00 01 c3 a9"],
  ["variable", Variable, { id: 1, name: "é" }, "01 02 c3 a9"],
])("a %s codec", (_, codec, value, wire) => {
  it("is immutable", () => {
    expect(() => Object.assign(codec, { size: 1 })).toThrow(TypeError);
    expect(() => Object.assign(codec.fields, { id: u8 })).toThrow(TypeError);
  });

  it("has methods that work detached", () => {
    const { encode, encodeInto, decode, decodeAt, safeDecode, sizeOf } = codec;
    expect(toHex(encode(value))).toBe(wire);
    expect([encodeInto(value, new Uint8Array(4)), sizeOf(value)]).toEqual([4, 4]);
    expect(decodeAt(hex(wire))).toEqual({ value, end: 4 });
    expect(safeDecode(hex(wire))).toEqual({ ok: true, value });
    expect([hex(wire), hex(wire)].map(decode)).toEqual([value, value]);
  });

  it("encodes into an array that owns exactly its buffer", () => {
    const first = codec.encode(value);
    codec.encode({ id: 2, name: "zz" });
    expect(toHex(new Uint8Array(first.buffer))).toBe(wire);
  });

  const framed = () => hex(`ffff ${wire} ffff`);
  const copied = (buffer) => {
    new Uint8Array(buffer).set(hex(wire));
    return buffer;
  };

  it.each([
    ["an offset view", () => framed().subarray(2, 6)],
    ["a pooled Buffer", () => Buffer.from(hex(wire))],
    ["a DataView", () => new DataView(framed().buffer, 2, 4)],
    ["a Uint16Array", () => new Uint16Array(framed().buffer, 2, 2)],
    ["an Int8Array", () => new Int8Array(framed().buffer, 2, 4)],
    ["a Uint8ClampedArray", () => new Uint8ClampedArray(framed().buffer, 2, 4)],
    ["an ArrayBuffer", () => hex(wire).buffer],
    ["a resizable buffer", () => copied(new ArrayBuffer(4, { maxByteLength: 8 }))],
    ["shared memory", () => copied(new SharedArrayBuffer(4))],
    ["another realm's buffer", () => copied(runInNewContext("new ArrayBuffer(4)"))],
    ["another realm's array", () => runInNewContext("Uint8Array").from(hex(wire))],
  ])("reads from and writes to %s", (_, make) => {
    const source = make();
    expect(codec.decode(source)).toEqual(value);
    expect(codec.encodeInto({ id: 200, name: "ab" }, source)).toBe(4);
    expect(codec.decodeAt(source).value).toEqual({ id: 200, name: "ab" });
  });

  it.each([[[0, 1, 2, 3]], ["abcd"], [4], [null], [undefined]])("refuses %o as bytes", (source) => {
    expectFailure(() => codec.decode(source), "invalid-value");
    expectFailure(() => codec.encodeInto(value, source), "invalid-value");
    expect(codec.safeDecode(source)).toMatchObject({ ok: false, error: { code: "invalid-value" } });
  });

  it("does not write past its target", () => {
    const whole = hex("ff".repeat(8));
    expectFailure(() => codec.encodeInto(value, whole.subarray(0, 4), 1), {
      code: "overflow",
      path: ["name"],
    });
    expectFailure(() => codec.encodeInto(value, whole, 9), "overflow");
    expect(toHex(whole.subarray(4))).toBe("ff ff ff ff");
  });

  it("counts offsets from the start of the input", () => {
    expectFailure(() => codec.decodeAt(framed().subarray(0, 5), 2), {
      code: "truncated",
      path: ["name"],
      offset: codec.size ? 4 : 3,
    });
    expectFailure(() => codec.decodeAt(framed(), 9), "truncated");
  });

  it.each([-1, 0.5, Number.NaN, "0", null])("refuses the offset %o", (offset) => {
    expectFailure(() => codec.decodeAt(framed(), offset), "out-of-range");
    expectFailure(() => codec.encodeInto(value, framed(), offset), "out-of-range");
  });

  it("reads no more than its budget, counted from the offset", () => {
    expect(codec.decodeAt(framed(), 2, { budget: 4 }).value).toEqual(value);
    expectFailure(() => codec.decodeAt(framed(), 2, { budget: 3 }), "limit");
  });

  it("refuses options that make no sense", () => {
    expectFailure(() => codec.encode(value, { order: "BE" }), "invalid-value");
    expectFailure(() => codec.encode(value, { maxDepth: -1 }), "out-of-range");
    expectFailure(() => codec.decode(hex(wire), { budget: Number.NaN }), "out-of-range");
  });

  it("makes what a getter throws the cause", () => {
    const cause = new Error("no");
    const trap = {
      name: "",
      get id() {
        throw cause;
      },
    };
    const error = caught(() => codec.encode(trap));
    expect(error.cause).toBe(cause);
  });
});

it.each([
  ["a", struct({ a: u8 }), {}],
  [0, tuple([u8]), []],
  [0, array(u8, 1), []],
  ["value", union(u8, { a: [1, u8] }), { kind: "a" }],
])("names the part %j whose getter throws (%#)", (key, codec, value) => {
  const get = () => {
    throw new RangeError("no");
  };
  Object.defineProperty(value, key, { get });
  expectBadValue(codec, value, { code: "invalid-value", path: [key], offset: codec.size - 1 });
});

it("decodes the whole input and nothing around it", () => {
  expectBadBytes(u8, "0102", { code: "trailing-bytes", path: [], offset: 1 });
  expect(f32be.decode(hex("ffffff 3fc00000 ff").subarray(3, 7))).toBe(1.5);
});

it("does not let a budget pass for the end of the input", () => {
  expectFailure(() => bytes(rest).decodeAt(hex("010203"), 0, { budget: 2 }), "limit");
});

it("takes another realm's values", () => {
  const value = runInNewContext("({ a: [1], b: Uint8Array.of(2) })");
  expect(toHex(struct({ a: array(u8, 1), b: bytes(1) }).encode(value))).toBe("01 02");
});

it("measures without a byte order", () => {
  expect(string(u32).sizeOf("é")).toBe(6);
});

it.each([4095, 4096, 4097, 8192, 2 ** 21])("keeps an encoding of %i bytes intact", (size) => {
  const codec = bytes(rest);
  const wire = codec.encode(new Uint8Array(size).fill(1));
  codec.encode(new Uint8Array(size).fill(2));
  expect([wire.buffer.byteLength, wire.includes(2), wire.includes(0)]).toEqual([
    size,
    false,
    false,
  ]);
});

it("reports a size that can't be allocated as a limit", () => {
  expectFailure(() => padding(2 ** 50).encode(undefined), "limit");
});
