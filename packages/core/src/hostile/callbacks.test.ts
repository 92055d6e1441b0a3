import {
  array,
  bytes,
  CodecError,
  checksum,
  computed,
  custom,
  f64,
  Reader,
  ref,
  repeatUntil,
  rest,
  sized,
  string,
  struct,
  transform,
  typedArray,
  u8,
  u16,
  uleb128,
  union,
  when,
} from "@bytefit/core";
import { be, ordered } from "@bytefit/endian";
import { HeapWriter } from "@bytefit/heap-writer";
import { checkTrials, mutateValue } from "@bytefit/random-definitions";
import { StackWriter } from "@bytefit/stack-writer";
import { hex } from "@bytefit/test-support";
import { describe, expect, test } from "vitest";

/** Each kind that calls a user's function, as a field that follows `n`, holds 7 and calls `act`. */
const CALLERS = {
  transform: (act) => [transform(u8, { decode: act, encode: act }), 7],
  custom: (act) => [
    custom({ read: (it) => act(it.read(u8)), write: (it, x) => it.write(u8, act(x)) }),
    7,
  ],
  computed: (act) => [computed(u8, () => act(7)), 7],
  checksum: (act) => [checksum(u8, () => act(7)), 7],
  when: (act) => [when(ref("n"), () => act(true), u8), 7],
  ordered: (act) => [ordered(ref("n"), () => act("big"), u8), 7],
  repeatUntil: (act) => [repeatUntil(u8, () => act(true)), [7]],
  formula: (act) => [array(u8, ref("n", { decode: act, encode: act })), [7]],
  encoding: (act) => [
    string(1, { encoding: { encode: () => act(Uint8Array.of(7)), decode: () => act("x") } }),
    "x",
  ],
};
const WIRE = "01 07 3f f0 00 00 00 00 00 00 02 68 69";

/** A message, `WIRE`, with fields on both sides of a callback that runs `action`. */
function around(caller, action) {
  let armed = false;
  const [field, held] = caller((result) => {
    if (armed) action();
    return result;
  });
  const codec = be(struct({ n: u8, field, real: f64, text: sized(uleb128, string(rest)) }));
  armed = true;
  return { codec, value: { n: 1, field: held, real: 1, text: "hi" } };
}

/** Passes if `run` throws a `CodecError`, or gives what `verify` accepts. */
function expectRefusedOr(run, verify) {
  let result: unknown;
  try {
    result = run();
  } catch (error) {
    expect(error).toBeInstanceOf(CodecError);
    return;
  }
  verify(result);
}

const TAKERS = {
  detaches: (buffer) => buffer.byteLength && structuredClone(buffer, { transfer: [buffer] }),
  shrinks: (buffer) => buffer.resize(1),
  "shortens by a byte": (buffer) => buffer.resize(12),
};

function resizable(content) {
  const memory = new Uint8Array(new ArrayBuffer(content.length, { maxByteLength: 64 }));
  memory.set(content);
  return memory;
}

describe.each(Object.entries(CALLERS))("the callback of %s", (_name, caller) => {
  test("may encode and decode with the same codec, and fail at it", () => {
    let nested = false;
    const { codec, value } = around(caller, () => {
      if (nested) return;
      nested = true;
      const other = { ...value, real: -2.5, text: "z".repeat(5000) };
      expect(codec.decode(codec.encode(other))).toEqual(other);
      expect(codec.safeDecode(hex("01 07 00")).ok).toBe(false);
      expect(() => codec.encode({ ...other, text: 5 })).toThrow(CodecError);
      nested = false;
    });
    expect(codec.encode(value)).toEqual(hex(WIRE));
    expect(codec.decode(hex(WIRE))).toEqual(value);
    expect(new HeapWriter().write(codec, value).toBytes()).toEqual(hex(WIRE));
  });

  test.each([
    ["StackWriter", () => new StackWriter(256)],
    ["HeapWriter", () => new HeapWriter()],
  ])("can't spoil the %s that is writing it", (_writer, make) => {
    for (const meddle of [
      (writer) => writer.write(string(40), "z".repeat(40)),
      (writer) => writer.writeBytes(hex("ee ee ee")),
      (writer) => writer.reset(),
      (writer) => writer.shrinkToFit?.(),
      (writer) => writer.reserve?.(1000),
    ]) {
      const writer = make();
      const { codec, value } = around(caller, () => meddle(writer));
      expectRefusedOr(
        () => writer.write(codec, value).toBytes(),
        (written) => expect(written).toEqual(hex(WIRE)),
      );
    }
  });

  test("can't mislead the Reader that is reading it", () => {
    const reader = new Reader(hex(`${WIRE} ff`));
    const { codec, value } = around(caller, () => reader.peek(u8));
    expectRefusedOr(
      () => reader.read(codec),
      (read) => expect([read, reader.position]).toEqual([value, 13]),
    );
  });

  describe.each(Object.entries(TAKERS))("that %s", (_how, take) => {
    test("the input does not make zeros of the bytes that are gone", () => {
      for (const read of [
        (codec, input) => codec.decode(input),
        (codec, input) => codec.decodeAt(input, 0, { budget: 13 }).value,
        (codec, input) => new Reader(input).read(codec),
      ]) {
        const input = resizable(hex(WIRE));
        const { codec, value } = around(caller, () => take(input.buffer));
        expectRefusedOr(
          () => read(codec, input),
          (found) => expect(found).toEqual(value),
        );
      }
    });

    test("the target does not pass for a whole write", () => {
      const target = resizable(new Uint8Array(13));
      const { codec, value } = around(caller, () => take(target.buffer));
      expectRefusedOr(
        () => codec.encodeInto(value, target),
        (end) => expect([end, ...target]).toEqual([13, ...hex(WIRE)]),
      );
    });
  });
});

test("a failure deep in callbacks that re-enter costs no more than the square of the depth", () => {
  let calls = 0;
  const Nested = transform(bytes(rest), {
    decode(content) {
      calls++;
      return content.length ? Nested.decode(content.subarray(1)) : u8.decode(content);
    },
    encode: () => hex(""),
  });
  expect(() => Nested.decode(new Uint8Array(15))).toThrow(CodecError);
  expect(calls).toBeLessThanOrEqual(16 ** 2);
});

describe("a getter that changes its answer", () => {
  /** A copy of `value` in which each property gives a near miss, now and then. */
  function fickle(value, choose) {
    if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
    const copy = Array.isArray(value) ? [] : {};
    for (const [key, member] of Object.entries(value)) {
      const steady = fickle(member, choose);
      let reads = 0;
      const get = () => (reads++ && choose.oneIn(2) ? mutateValue(member, choose) : steady);
      Object.defineProperty(copy, key, { get, enumerable: true });
    }
    return copy;
  }

  test("gives an error or a well-formed message, whatever the definition", () => {
    checkTrials(100, ({ codec, input, options, choose }) => {
      expectRefusedOr(
        () => codec.encode(fickle(input, choose), options),
        (encoded) => expect(codec.safeDecode(encoded, options).error).toBeUndefined(),
      );
    });
  });

  test("can't set a length or a tag apart from its content", () => {
    const Body = union(ref("tag"), { a: [1, u8], b: [2, string(u8)] });
    const Message = struct({ size: u8, tag: u8, body: sized(ref("size"), Body) });
    const answers = [
      { kind: "a", value: 7 },
      { kind: "b", value: "hi" },
    ];
    let reads = 0;
    const encoded = Message.encode({
      get body() {
        return answers[reads++ % 2];
      },
    });
    expect([hex("01 01 07"), hex("03 02 02 68 69")]).toContainEqual(encoded);
  });

  test("can't slip a number past its range check", () => {
    let reads = 0;
    const value = {
      get x() {
        return reads++ ? 300 : 1;
      },
    };
    expect(struct({ x: u8 }).encode(value)).toEqual(hex("01"));
  });
});

describe("a buffer that is gone before the call", () => {
  const gone = (Type, take) => {
    const items = new Type(
      new ArrayBuffer(16, { maxByteLength: 16 }),
      0,
      16 / Type.BYTES_PER_ELEMENT,
    );
    take(items.buffer);
    return items;
  };

  describe.each(Object.entries(TAKERS))("because something %s it", (_how, take) => {
    test.each([
      ["bytes", bytes(u8), Uint8Array],
      ["bytes to the end", bytes(rest), Uint8Array],
      ["a typed array", be(typedArray(u16, u8)), Uint16Array],
      ["a typed array of bytes", typedArray(u8, rest), Uint8Array],
      ["a typed array of another type", be(typedArray(u16, u8)), Uint8Array],
      ["an array", array(u8, u8), Uint8Array],
    ])("is not encoded as %s with nothing in it", (_name, codec, Type) => {
      expect(() => codec.encode(gone(Type, take))).toThrow(CodecError);
    });

    test("is neither an input nor a target", () => {
      for (const Type of [Uint8Array, Uint16Array]) {
        expect(() => u8.decode(gone(Type, take))).toThrow(CodecError);
        expect(() => u8.encodeInto(1, gone(Type, take))).toThrow(CodecError);
      }
    });

    test("is not decoded as an empty message", () => {
      for (const codec of [array(u8, rest), string(rest), bytes(rest)]) {
        expect(() => codec.decode(gone(Uint8Array, take))).toThrow(CodecError);
      }
    });
  });
});

describe.each(Object.entries(TAKERS))("a callback that %s a value being encoded", (_how, take) => {
  test.each([
    ["bytes", (length) => bytes(length)],
    ["a typed array", (length) => typedArray(u8, length)],
    ["an array", (length) => array(u8, length)],
  ])("does not get a count with too few bytes of %s", (_name, make) => {
    const data = resizable(hex(WIRE));
    const encode = (count) => {
      take(data.buffer);
      return count;
    };
    const codec = struct({ n: u8, data: make(ref("n", { decode: (n) => n, encode })) });
    expectRefusedOr(
      () => codec.encode({ data }),
      (encoded) => expect([...encoded]).toEqual([data.length, ...data]),
    );
  });
});
