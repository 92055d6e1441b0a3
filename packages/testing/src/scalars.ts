import type { CodecNode, IntegerShape } from "@bytefit/core/protocol";
import type { Source } from "./source.ts";

export function integer({ min, max }: Pick<IntegerShape, "min" | "max">, source: Source): unknown {
  const negative = min < 0 && source.index(2) === 1;
  const value = negative
    ? -1n - source.magnitude(-1n - BigInt(min))
    : source.magnitude(BigInt(max));
  return typeof max === "bigint" ? value : Number(value);
}

/** The bits of the fraction and the greatest exponent of each IEEE 754 format, by its size. */
const FORMATS = { 2: [10, 15], 4: [23, 127], 8: [52, 1023] } as const;

/** A number that the format holds exactly. */
export function float({ size }: CodecNode, source: Source): number {
  const [precision, top] = FORMATS[size as keyof typeof FORMATS];
  const sign = source.among([1, -1]);
  const sort = source.among(["whole", "edge", "edge", "any", "any"]);
  if (sort === "whole") return sign * Number(source.magnitude(2048n));
  if (sort === "edge") {
    const [normal, step] = [2 ** (1 - top), 2 ** -precision];
    const edges = [0, NaN, Infinity, (2 - step) * 2 ** top, normal, normal * step, 1 + step];
    return sign * source.among(edges);
  }
  const fraction = Number(source.magnitude(2n ** BigInt(precision) - 1n)) / 2 ** precision;
  const exponent = source.among([1, -1]) * Number(source.magnitude(BigInt(top - 1)));
  return sign * (1 + fraction) * 2 ** exponent;
}

/** Any Unicode scalar value. */
export function character(source: Source): string {
  const point = Number(source.magnitude(0x10ffffn - 0x800n));
  return String.fromCodePoint(point < 0xd800 ? point : point + 0x800);
}

const EDGE_BYTES = [0, 0xff, 0x7f, 0x80];

export function byte(source: Source): number {
  return source.index(256, (random) => EDGE_BYTES[random.nextInt(0, 11)] ?? random.nextInt(0, 255));
}
