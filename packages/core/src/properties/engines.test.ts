import { deepStrictEqual } from "node:assert";
import { CodecError, configure } from "@bytefit/core";
import { nodeOf } from "@bytefit/core/protocol";
import { checkTrials, mutateBytes, mutateValue } from "@bytefit/random-definitions";
import { codeGenerationAllowed } from "@bytefit/test-support";
import fc from "fast-check";
import { expect, test } from "vitest";

const FILLER = 0xa5;

/** What a call gives, or how it fails. An error of any other class fails the test. */
function outcomeOf(jit, run) {
  configure({ jit });
  try {
    return { result: run() };
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    const { code, path, offset, needed, message } = error;
    return { code, path, offset, needed, message };
  }
}

/** Where code generation is blocked, this still shows that every failure is a `CodecError`. */
function agreed(given, run) {
  const interpreted = outcomeOf(false, run);
  try {
    deepStrictEqual(outcomeOf("eager", run), interpreted);
  } catch (cause) {
    throw new Error(`The engines differ on ${fc.stringify(given)}`, { cause });
  }
  return interpreted;
}

function writeInto(codec, value, room, offset, options) {
  const target = new Uint8Array(offset + room).fill(FILLER);
  return { end: codec.encodeInto(value, target, offset, options), target };
}

function behind(offset, bytes) {
  const input = new Uint8Array(offset + bytes.length).fill(FILLER);
  input.set(bytes, offset);
  return input;
}

function compareWrites({ codec, options, choose }, value) {
  const encoded = agreed(value, () => codec.encode(value, options));
  agreed(value, () => codec.sizeOf(value, options));
  agreed(value, () => codec.encode(value, { ...options, maxDepth: 1 }));
  const length = encoded.result?.length ?? choose.between(0, 400);
  const offset = choose.between(0, 3);
  for (const room of [length, length + 9, Math.max(length - 1, 0), choose.between(0, length)]) {
    agreed({ value, room, offset }, () => writeInto(codec, value, room, offset, options));
  }
}

function compareReads({ codec, options, choose }, bytes) {
  const offset = choose.between(0, 3);
  const input = behind(offset, bytes);
  const limits = choose.among([
    { budget: choose.between(0, bytes.length + 1) },
    { budget: bytes.length },
    { verifyChecksums: false },
    { maxDepth: 1 },
    { order: undefined },
  ]);
  for (const given of [options, { ...options, ...limits }]) {
    agreed({ bytes, given }, () => codec.decode(input.subarray(offset), given));
    agreed({ input, offset, given }, () => codec.decodeAt(input, offset, given));
  }
}

test("the engines write a valid value alike, whether or not it has room", () => {
  checkTrials(60, (trial) => compareWrites(trial, trial.input));
});

test("the engines write or refuse a mutated value alike", () => {
  checkTrials(60, (trial) => {
    compareWrites(trial, mutateValue(trial.input, trial.choose));
    compareWrites(trial, mutateValue(trial.decoded, trial.choose));
  });
});

test("the engines read whole and cut messages alike", () => {
  checkTrials(60, (trial) => {
    const bytes = trial.codec.encode(trial.input, trial.options);
    compareReads(trial, bytes);
    compareReads(trial, bytes.slice(0, trial.choose.between(0, bytes.length)));
  });
});

test("the engines read or refuse mutated bytes alike", () => {
  checkTrials(60, (trial) => {
    const bytes = trial.codec.encode(trial.input, trial.options);
    for (let round = 0; round < 3; round++) compareReads(trial, mutateBytes(bytes, trial.choose));
  });
});

// The interpreter takes over whenever generated code gives up, so agreement alone would not show
// generated code that gives up on everything.
test.runIf(codeGenerationAllowed)("generated code handles valid input by itself", () => {
  configure({ jit: "eager" });
  let split = 0;
  checkTrials(120, ({ definition, codec, input, options }) => {
    if (definition.interpreted) return;
    const node = nodeOf(codec);
    const alone = (method, run) => {
      const before = node.coldUses;
      const result = run();
      expect(node.coldUses - before, `runs of the interpreter in ${method}`).toBe(0);
      return result;
    };
    const bytes = alone("encode", () => codec.encode(input, options));
    const { length } = bytes;
    alone("encodeInto", () => writeInto(codec, input, length, 2, options));
    alone("decode", () => codec.decode(bytes, options));
    alone("decode with a budget", () => codec.decode(bytes, { ...options, budget: length }));
    alone("decodeAt", () => codec.decodeAt(behind(2, bytes), 2, options));
    if (node.weight > 64) split++;
  });
  expect(split, "trials large enough for several generated functions").toBeGreaterThan(5);
});
