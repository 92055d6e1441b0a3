import { CodecError, u8 } from "@bytefit/core";
import { describeWithShared } from "@bytefit/test-support";
import { describe, expect, test } from "vitest";

import { definitionTarget } from "./definition-targets.ts";
import { formatTargets } from "./format-targets.ts";
import { describeFind, fuzz } from "./fuzz.ts";
import { Random } from "./random.ts";

const SEED = 1;

function expectNoFinds(targets, inputs) {
  const random = new Random(SEED);
  const results = targets.map((target) => fuzz(target, inputs, random));
  expect(results.flatMap(({ finds }) => finds.map(describeFind))).toEqual([]);
  const accepted = results.reduce((total, result) => total + result.accepted, 0);
  expect(accepted / (targets.length * inputs)).toBeGreaterThan(0.1);
}

test("random definitions keep their promises on mutated input", () => {
  const random = new Random(SEED);
  expectNoFinds(
    Array.from({ length: 40 }, () => definitionTarget(random)),
    50,
  );
});

test("the shipped formats accept their seeds, and keep their promises on mutations of them", () => {
  const targets = formatTargets(SEED);
  for (const { name, seeds, decode, order } of targets) {
    expect(() => decode(seeds[0], { order }), name).not.toThrow();
  }
  expectNoFinds(targets, 20);
});

describeWithShared("real files", "samples", (samples) => {
  test("their decoders keep their promises on mutations of them", () => {
    const files = /\.(Pcap|Ethernet|Png|Wav|FileRecord|readElf|dissect|samplesOf)$/;
    expectNoFinds(
      formatTargets(SEED, samples).filter(({ name }) => files.test(name)),
      150,
    );
  });
});

describe("the fuzzer notices", () => {
  let calls = 0;
  const sound = { name: "u8", seeds: [Uint8Array.of(1)], decode: u8.decode, encode: u8.encode };
  const throwing = (error) => () => {
    throw error;
  };

  test.each([
    ["only a CodecError is thrown", { decode: throwing(new RangeError()) }],
    ["the engines agree", { decode: () => Number(calls++ % 2) }],
    ["a decoded value encodes", { encode: throwing(new CodecError("limit", "no")) }],
    ["a value comes back", { encode: (value) => u8.encode(value & 0x7f) }],
  ])("a decoder that breaks: %s", (promise, flaw) => {
    const { finds } = fuzz({ ...sound, ...flaw }, 200, new Random(SEED));
    expect(finds.map(({ violation }) => violation.promise)).toEqual([promise]);
  });
});
