import { deepStrictEqual } from "node:assert";
import { CodecError } from "@bytefit/core";
import { checkTrials, mutateBytes, mutateValue, withoutDerived } from "@bytefit/random-definitions";
import { caught, toHex } from "@bytefit/test-support";
import { expect, test } from "vitest";

function expectSameContent(actual, expected, note) {
  try {
    deepStrictEqual(withoutDerived(actual), withoutDerived(expected));
  } catch (cause) {
    throw new Error(`The values differ, through the bytes ${toHex(note)}`, { cause });
  }
}

test("a value survives a round trip, and what comes back encodes to the same bytes", () => {
  checkTrials(120, ({ codec, input, decoded, options }) => {
    const bytes = codec.encode(input, options);
    const value = codec.decode(bytes, options);
    expectSameContent(value, decoded, bytes);
    deepStrictEqual(codec.encode(value, options), bytes);
  });
});

test("a message's length is its sizeOf, and lies within the codec's bounds", () => {
  checkTrials(60, ({ codec, input, options }) => {
    const { length } = codec.encode(input, options);
    expect(codec.sizeOf(input)).toBe(length);
    expect(length).toBeGreaterThanOrEqual(codec.minSize);
    expect(length).toBeLessThanOrEqual(codec.maxSize);
    expect([undefined, length]).toContain(codec.size);
  });
});

test("encodeInto writes what encode gives and nothing else, or overflows", () => {
  checkTrials(60, ({ codec, input, options, choose }) => {
    const bytes = codec.encode(input, options);
    const target = new Uint8Array(bytes.length + 12).fill(0xa5);
    const expected = target.slice();
    expected.set(bytes, 3);
    expect(codec.encodeInto(input, target, 3, options)).toBe(3 + bytes.length);
    deepStrictEqual(target, expected);
    if (!bytes.length) return;
    const small = new Uint8Array(bytes.length - choose.between(1, bytes.length));
    expect(caught(() => codec.encodeInto(input, small, 0, options)).code).toBe("overflow");
  });
});

test("a cut message is truncated, and needs no more than was cut, unless it ends in rest", () => {
  checkTrials(60, ({ definition, codec, input, options, choose }) => {
    if (definition.endsInRest) return;
    const bytes = codec.encode(input, options);
    const step = Math.ceil(bytes.length / 24);
    for (let cut = choose.between(1, step || 1); cut <= bytes.length; cut += step) {
      const part = bytes.subarray(0, bytes.length - cut);
      const { code, needed, message } = caught(() => codec.decode(part, options));
      if (code === "truncated" && needed >= 1 && needed <= cut) continue;
      expect.fail(`${toHex(bytes)} less ${cut} gave ${code}, needing ${needed}: ${message}`);
    }
  });
});

test("a message ends where it does whatever follows, unless it ends in rest", () => {
  checkTrials(50, ({ definition, codec, input, decoded, options }) => {
    if (definition.endsInRest) return;
    const bytes = codec.encode(input, options);
    const longer = Uint8Array.from([...bytes, 0xff]);
    const { value, end } = codec.decodeAt(longer, 0, options);
    expect(end).toBe(bytes.length);
    expectSameContent(value, decoded, longer);
    expect(caught(() => codec.decode(longer, options)).code).toBe("trailing-bytes");
  });
});

test("any bytes that are accepted encode again to bytes of the same value", () => {
  checkTrials(120, ({ codec, input, options, choose }) => {
    const valid = codec.encode(input, options);
    for (let round = 0; round < 6; round++) {
      const bytes = mutateBytes(valid, choose);
      const { ok, value } = codec.safeDecode(bytes, { ...options, verifyChecksums: false });
      if (!ok) continue;
      expect(bytes.length).toBeGreaterThanOrEqual(codec.minSize);
      expect(bytes.length).toBeLessThanOrEqual(codec.maxSize);
      expectSameContent(codec.decode(codec.encode(value, options), options), value, bytes);
    }
  });
});

test("any value that is accepted encodes to bytes that decode", () => {
  checkTrials(120, ({ codec, input, options, choose }) => {
    for (let round = 0; round < 4; round++) {
      let bytes: Uint8Array;
      try {
        bytes = codec.encode(mutateValue(input, choose), options);
      } catch (error) {
        expect(error).toBeInstanceOf(CodecError);
        continue;
      }
      expect(codec.safeDecode(bytes, options).error, toHex(bytes)).toBeUndefined();
    }
  });
});
