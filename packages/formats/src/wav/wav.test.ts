import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { caught, describeWithShared, hex, toHex } from "@bytefit/test-support";
import { Chunk, createWav, formatOf, samplesOf, Wav } from "bytefit/formats/wav";
import { describe, expect, test } from "vitest";

const mono = { channels: 1, samplesPerSec: 8000 };
const reread = (samples, options) =>
  Wav.decode(Wav.encode(createWav(samples, { ...mono, ...options })));

test("16-bit PCM gets the canonical 44-byte header", () => {
  expect(
    Wav.encode(createWav(Int16Array.of(1, -2), { channels: 2, samplesPerSec: 22050 })),
  ).toEqual(
    hex(`52494646 28000000 57415645 666d7420 10000000 0100 0200 22560000 88580100 0400 1000
         64617461 04000000 0100 feff`),
  );
});

describe.each(["little", "big"])("%s-endian samples", (order) => {
  test.each([
    [8, Uint8Array.of(0x80), "80"],
    [16, Int16Array.of(-2), "fffe"],
    [24, Int32Array.of(-0x7fffff), "800001"],
    [32, Int32Array.of(0x01020304), "01020304"],
    [64, BigInt64Array.of(-2n), "fffffffffffffffe"],
    [32, Float32Array.of(1), "3f800000"],
    [64, Float64Array.of(-2), "c000000000000000"],
  ])("of %i bits go both ways: %o", (bitsPerSample, samples, big) => {
    for (const channelMask of [undefined, 4]) {
      const wav = reread(samples, { order, bitsPerSample, channelMask });
      expect(wav.chunks.at(-1).data.value).toEqual(order === "big" ? hex(big) : hex(big).reverse());
      expect(samplesOf(wav)).toStrictEqual(samples);
    }
  });
});

test("a long run of 24-bit samples comes back whole", () => {
  const samples = Int32Array.from({ length: 20_001 }, (_, index) => index * 800 - 8_000_000);
  expect(samplesOf(reread(samples, { bitsPerSample: 24 }))).toStrictEqual(samples);
});

test("a sample too large for 24 bits is named", () => {
  const error = caught(() => createWav(Int32Array.of(0, 1 << 23), { ...mono, bitsPerSample: 24 }));
  expect(error).toMatchObject({ code: "out-of-range", path: [1] });
});

test.each([
  [[1, 2], {}, "must be one of"],
  [Int8Array.of(1), {}, "must be one of"],
  [Int16Array.of(1), { bitsPerSample: 8 }, "have 16 bits, not 8"],
  [Int16Array.of(1, 2, 3), { channels: 2 }, "among 2 channels"],
  [Int16Array.of(), { channels: 0 }, "among 0 channels"],
])("createWav refuses %o with %o", (samples, options, message) => {
  expect(caught(() => createWav(samples, { ...mono, ...options })).message).toContain(message);
});

test.each([
  [{ channels: 0 }, "can't read"],
  [{ blockAlign: 0 }, "can't read"],
  [{ bitsPerSample: 24 }, "can't read"],
  [{ channels: 2, blockAlign: 4 }, "not a whole number of blocks"],
  [{ formatTag: 7 }, "format 7 is neither"],
])("samplesOf refuses a format with %o", (change, message) => {
  const wav = reread(Int16Array.of(1));
  Object.assign(formatOf(wav), change);
  expect(caught(() => samplesOf(wav)).message).toContain(message);
});

test("samplesOf refuses a foreign sub-format, and a file with a chunk missing", () => {
  const wav = reread(Int16Array.of(1), { channelMask: 4 });
  expect(caught(() => samplesOf({ ...wav, chunks: wav.chunks.slice(1) })).message).toContain(
    'no "fmt "',
  );
  expect(caught(() => samplesOf({ ...wav, chunks: wav.chunks.slice(0, 1) })).message).toContain(
    'no "data"',
  );
  formatOf(wav).extensible.subFormat.data2 = 0x0721;
  expect(caught(() => samplesOf(wav)).message).toContain("the sub-format");
});

test("an edit changes the sizes and the pad bytes", () => {
  const wav = reread(Uint8Array.of(1, 2));
  wav.chunks[1].data.value = hex("01");
  wav.chunks.push({ data: { kind: "unknown", tag: "junk", value: hex("") } });
  const wire = Wav.encode(wav);
  expect(wire.subarray(4, 8)).toEqual(hex("2e000000"));
  expect(wire.subarray(36)).toEqual(hex("64617461 01000000 01 00 6a756e6b 00000000"));
});

test("cue points have the specification's layout", () => {
  const wire = hex(
    "63756520 1c000000 01000000 01000000 02000000 64617461 03000000 04000000 05000000",
  );
  expect(Chunk.decode(wire, { order: "little" }).data.value.points).toEqual([
    { name: 1, position: 2, chunk: "data", chunkStart: 3, blockStart: 4, sampleOffset: 5 },
  ]);
});

test("data that is cut short is truncated, and RF64 is refused by name", () => {
  const wire = Wav.encode(createWav(Int16Array.of(1, 2), mono));
  expect(caught(() => Wav.decode(wire.subarray(0, -1)))).toMatchObject({
    code: "truncated",
    path: ["chunks", 1, "data"],
    offset: 44,
    needed: 1,
  });
  wire.set(Buffer.from("RF64"));
  expect(caught(() => Wav.decode(wire)).message).toContain("RF64");
});

describeWithShared("sample files", "samples/wav", (folder) => {
  const load = (name) => new Uint8Array(readFileSync(join(folder, name)));
  const expected = JSON.parse(readFileSync(join(folder, "expected.json"), "utf8"));
  const names = readdirSync(folder).filter((name) => name.endsWith(".wav"));
  const WRONG_SIZE = "test-44100Hz-le-1ch-4bytes.wav";
  const NO_PAD = "test-8000Hz-le-5ch-9S-5bit.wav";
  const samples = (name) => samplesOf(Wav.decode(load(name)));

  test.each(names)("%s gives what is expected", (name) => {
    const wav = Wav.decode(load(name));
    const { formatTag, channels, samplesPerSec, bitsPerSample } = formatOf(wav);
    expect({
      order: wav.order,
      format: formatTag,
      channels,
      sampleRate: samplesPerSec,
      bitsPerSample,
      dataBytes: wav.chunks.find(({ id }) => id === "data").size,
      chunks: wav.chunks.map(({ id }) => id),
    }).toEqual(expected[name]);
  });

  test.each(names.filter((name) => name !== WRONG_SIZE && name !== NO_PAD))(
    "%s encodes back",
    (name) => {
      expect(toHex(Wav.encode(Wav.decode(load(name))))).toBe(toHex(load(name)));
    },
  );

  test("a wrong RIFF size is reported as it is, and mended by encoding", () => {
    const wire = load(WRONG_SIZE);
    const wav = Wav.decode(wire);
    expect(wav.size).toBe(17700);
    new DataView(wire.buffer).setUint32(4, 17712, true);
    expect(toHex(Wav.encode(wav))).toBe(toHex(wire));
  });

  test("a missing pad byte is supplied by encoding", () => {
    const mended = Uint8Array.of(...load(NO_PAD), 0);
    mended[4] = 82;
    expect(Wav.encode(Wav.decode(load(NO_PAD)))).toEqual(mended);
  });

  test("RIFF and RIFX copies of a sound have the same samples", () => {
    expect(samples("test-44100Hz-be-1ch-4bytes.wav")).toStrictEqual(samples(WRONG_SIZE));
  });

  test.each(["le", "be"])("%s floats are those that a DataView reads", (order) => {
    const name = `test-44100Hz-2ch-32bit-float-${order}.wav`;
    const data = new DataView(load(name).slice(-3528).buffer);
    expect(samples(name)).toStrictEqual(
      Float32Array.from({ length: 882 }, (_, at) => data.getFloat32(at * 4, order === "le")),
    );
  });

  test("24-bit samples keep their sign, and 5-bit ones their container", () => {
    expect([...samples("test-8000Hz-le-3ch-5S-24bit.wav").subarray(0, 3)]).toEqual([
      -0x800000, -0x7fffff, -2,
    ]);
    expect([...samples(NO_PAD).subarray(4, 7)]).toEqual([0x80, 0xd8, 0xf8]);
  });

  test("an INFO list has its entries", () => {
    const { kind, value } = Wav.decode(load("pluck-pcm16.wav")).chunks[1].data.value;
    expect([kind, value[0]]).toEqual(["INFO", { id: "INAM", size: 6, text: "Pluck\0" }]);
  });
});
