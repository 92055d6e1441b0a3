import { codecOf, nodeOf } from "@bytefit/core/protocol";
import { definitions, runSettings } from "@bytefit/random-definitions";
import fc from "fast-check";
import { expect, test } from "vitest";
import { arbitrary, assertRoundTrip, override } from "./index.ts";

/** The custom codecs of random definitions each wrap an integer that holds a byte. */
function overridesIn(node, seen = new Set()) {
  if (seen.has(node)) return [];
  seen.add(node);
  const { shape, parts } = node;
  if (shape.kind === "custom") return [override(codecOf(node), fc.nat(255))];
  const inner = shape.kind === "lazy" ? [shape.resolve()] : parts.map((part) => part.node);
  return inner.flatMap((part) => overridesIn(part, seen));
}

function forDefinitions(runs, check) {
  const any = fc.oneof(definitions(), definitions({ fields: 3 }));
  const property = fc.property(any, fc.noShrink(fc.integer()), ({ codec }, seed) => {
    check(codec, { overrides: overridesIn(nodeOf(codec)), maxLength: 40 }, seed);
  });
  fc.assert(property, runSettings(runs));
}

test("every input drawn for a random definition encodes, in either order", () => {
  forDefinitions(40, (codec, options, seed) => {
    for (const value of fc.sample(arbitrary(codec, options), { seed, numRuns: 5 })) {
      for (const order of ["big", "little"]) {
        expect(codec.encode(value, { order }).length).toBeGreaterThanOrEqual(codec.minSize);
      }
    }
  });
});

test("random definitions pass assertRoundTrip", () => {
  forDefinitions(50, (codec, options, seed) => {
    assertRoundTrip(codec, { ...options, seed, numRuns: 5 });
  });
});
