import { nodeOf, UNORDERED } from "@bytefit/core/protocol";
import { DERIVED, definitionFrom } from "@bytefit/random-definitions";
import type { Random } from "./random.ts";
import type { Target } from "./target.ts";

const SEEDS = 6;
/** The last is often too large for one generated function. */
const SHAPES = [{}, {}, {}, { fields: 2 }, { fields: 3 }, { fields: 3 }, { fields: 8, depth: 4 }];

/** A random definition, with the encodings of some of its values. */
export function definitionTarget(random: Random): Target {
  const { source, codec, sampleFrom } = definitionFrom(random.numbers(1100), random.among(SHAPES));
  const order = nodeOf(codec).traits & UNORDERED ? random.among(["big", "little"]) : undefined;
  return {
    name: source,
    seeds: Array.from({ length: SEEDS }, () =>
      codec.encode(sampleFrom(random.numbers(200)).input, { order }),
    ),
    order,
    decode: codec.decode,
    encode: codec.encode,
    isDerived: (key) => key.startsWith(DERIVED),
  };
}
