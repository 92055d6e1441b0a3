import { execFileSync } from "node:child_process";
import { array, f16, f32, f64, rest, tuple } from "@bytefit/core";
import { be, f16be, le, ne } from "@bytefit/endian";
import { describeWithTool, expectBadValue, expectWire } from "@bytefit/test-support";
import { expect, it } from "vitest";

const values = [0, -0, 1.5, -3.14, 1e-45, 5e-324, 1e39, 2 ** 24 + 1, Infinity, -Infinity];

it.each(values)("writes %d as Buffer does", (value) => {
  const wire = Buffer.alloc(12);
  wire.writeDoubleBE(value, wire.writeFloatBE(value));
  const decoded = [Math.fround(value), value];
  expectWire(be(tuple([f32, f64])), [value, value], wire, { decoded });
  expectWire(le(tuple([f64, f32])), [value, value], wire.reverse(), { decoded: decoded.reverse() });
});

it.each([[be(f16)], [be(f32)], [be(f64)]])("keeps NaN, and takes only numbers (%#)", (codec) => {
  expect(codec.decode(codec.encode(Number.NaN))).toBeNaN();
  for (const value of ["1", "x", 1n, undefined, null, true, Object(1), Object(Number.NaN)])
    expectBadValue(codec, value, "invalid-value");
});

it("rounds a half to infinity from 65520 up", () => {
  expectWire(f16be, 65519.99, "7bff", { decoded: 65504 });
  expectWire(le(f16), -65520, "00fc", { decoded: -Infinity });
});

describeWithTool("f16, beside Python's struct", "python3", (python) => {
  /** Has Python turn numbers of one format into the other. */
  function convert(input, from, to) {
    const script = `import struct, sys
values = [v for v, in struct.iter_unpack("=${from}", sys.stdin.buffer.read())]
sys.stdout.buffer.write(struct.pack("=%d${to}" % len(values), *values))`;
    return new Uint8Array(execFileSync(python, ["-c", script], { input, maxBuffer: 1 << 24 }));
  }
  const Halves = ne(array(f16, rest));
  const patterns = Uint16Array.from({ length: 65536 }, (_, bits) => bits);

  it("reads all 65,536 patterns alike", () => {
    const wanted = new Float64Array(convert(patterns, "e", "d").buffer);
    const actual = Halves.decode(patterns);
    expect(wanted).toHaveLength(65536);
    expect(wanted.findIndex((value, bits) => !Object.is(value, actual[bits]))).toBe(-1);
  });

  it("rounds every value, every tie and the doubles beside each tie alike", () => {
    const finite = Halves.decode(patterns.subarray(0, 0x7c00));
    const samples = Float64Array.from(
      finite.flatMap((value, index) => {
        const tie = (value + (finite[index + 1] ?? value)) / 2;
        const near = [value, tie, tie * (1 - Number.EPSILON), tie * (1 + Number.EPSILON)];
        return [...near, ...near.map((sample) => -sample)];
      }),
    );
    expect(Buffer.compare(Halves.encode(samples), convert(samples, "d", "e"))).toBe(0);
  });
});
