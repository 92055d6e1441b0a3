import { deepStrictEqual } from "node:assert";
import { CodecError } from "@bytefit/core";
import { checkTrials, mutateBytes } from "@bytefit/random-definitions";
import { StreamDecoder } from "@bytefit/stream";
import { test } from "vitest";

function summary({ code, path, offset }) {
  return { code, path, offset };
}

/** What `decodeAt` makes of the same bytes, one message after another. */
function fromOneBuffer(codec, bytes, options) {
  const values = [];
  let offset = 0;
  try {
    while (offset < bytes.length) {
      const budget = options.maxMessageSize;
      const { value, end } = codec.decodeAt(bytes.subarray(offset), 0, { ...options, budget });
      if (end === 0) throw new CodecError("invalid-value", "no progress", { offset: 0 });
      values.push(value);
      offset += end;
    }
    return { values };
  } catch (error) {
    return { values, error: { ...summary(error), offset: offset + error.offset } };
  }
}

/** Pushes every piece through one chunk, which is wiped as soon as `push` returns. */
function fromChunks(codec, bytes, options, nextSize) {
  const decoder = new StreamDecoder(codec, options);
  const reused = new Uint8Array(bytes.length + 3);
  const values = [];
  try {
    for (let start = 0; start < bytes.length; ) {
      const piece = bytes.subarray(start, (start += nextSize()));
      reused.set(piece, 3);
      values.push(...decoder.push(reused.subarray(3, 3 + piece.length)));
      reused.fill(0xa5, 3, 3 + piece.length);
    }
    return { values: decoder.end(values) };
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    return { values, error: summary(error) };
  }
}

function compareCuts({ codec, choose }, bytes, options) {
  if (codec.maxSize === 0) return;
  const wanted = fromOneBuffer(codec, bytes, options);
  const sizes = [1, bytes.length, choose.between(2, 9), choose.between(10, 700)];
  let turn = 0;
  const mixed = () => [...sizes.slice(2), 0, 1][turn++ % 4];
  for (const nextSize of [...sizes.map((size) => () => size), mixed]) {
    deepStrictEqual(fromChunks(codec, bytes, options, nextSize), wanted);
  }
}

function threeMessages({ codec, input, options }) {
  const message = codec.encode(input, options);
  return Uint8Array.from([...message, ...message, ...message]);
}

test("the values are those of one buffer, however it is cut", () => {
  checkTrials(80, (trial) => {
    compareCuts(trial, threeMessages(trial), { ...trial.options, maxMessageSize: Infinity });
  });
});

test("damaged bytes give the same values and the same error, however they are cut", () => {
  checkTrials(80, (trial) => {
    const bytes = mutateBytes(threeMessages(trial), trial.choose);
    compareCuts(trial, bytes, { ...trial.options, maxMessageSize: 2 ** 26 });
  });
});

test("maxMessageSize stops at the same field, however the bytes are cut", () => {
  checkTrials(60, (trial) => {
    const message = trial.codec.encode(trial.input, trial.options);
    for (const maxMessageSize of [message.length, trial.choose.between(0, message.length)]) {
      compareCuts(trial, message, { ...trial.options, maxMessageSize });
    }
  });
});
