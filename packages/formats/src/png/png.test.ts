import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inflateSync } from "node:zlib";
import {
  caught,
  describeWithShared,
  expectBadValue,
  expectWire,
  hex,
  toHex,
} from "@bytefit/test-support";
import {
  acTL,
  Chunk,
  cICP,
  cLLI,
  fcTL,
  fdAT,
  iCCP,
  mDCV,
  Png,
  RawChunk,
  sPLT,
} from "bytefit/formats/png";
import { expect, test } from "vitest";

const layouts = { acTL, cICP, cLLI, fcTL, fdAT, iCCP, mDCV, sPLT };
const SIGNATURE = "89 50 4e 47 0d 0a 1a 0a";
const END = "00 00 00 00 49 45 4e 44 ae 42 60 82";

test("a chunk's length, type and CRC are worked out", () => {
  expect(toHex(Chunk.encode({ data: { kind: "IEND", value: {} } }))).toBe(END);
});

test.each([
  ["acTL", { numFrames: 2, numPlays: 1 }, "00000002 00000001"],
  [
    "fcTL",
    {
      sequenceNumber: 1,
      width: 2,
      height: 3,
      xOffset: 4,
      yOffset: 5,
      delayNum: 6,
      delayDen: 7,
      disposeOp: "previous",
      blendOp: "over",
    },
    "00000001 00000002 00000003 00000004 00000005 0006 0007 02 01",
  ],
  ["fdAT", { sequenceNumber: 2, frameData: hex("789c") }, "00000002 789c"],
  [
    "cICP",
    { colorPrimaries: 9, transferFunction: 16, matrixCoefficients: 0, videoFullRangeFlag: true },
    "09 10 00 01",
  ],
  ["cLLI", { maxCll: 10_000_000, maxFall: 2_500_000 }, "00989680 002625a0"],
  [
    "mDCV",
    {
      redX: 35400,
      redY: 14600,
      greenX: 8500,
      greenY: 39850,
      blueX: 6550,
      blueY: 2300,
      whitePointX: 15635,
      whitePointY: 16450,
      maximumLuminance: 40_000_000,
      minimumLuminance: 5,
    },
    "8a48 3908 2134 9baa 1996 08fc 3d13 4042 02625a00 00000005",
  ],
  ["iCCP", { profileName: "é", compressionMethod: 0, compressedProfile: hex("78") }, "e9 00 00 78"],
  [
    "sPLT",
    {
      paletteName: "a",
      entries: { kind: "depth16", value: [{ red: 1, green: 2, blue: 3, alpha: 4, frequency: 5 }] },
    },
    "61 00 10 0001 0002 0003 0004 0005",
  ],
])("%s has the specification's layout", (name, value, wire) =>
  expectWire(layouts[name], value, wire),
);

test("a file must end with IEND, and only there", () => {
  const end = { data: { kind: "IEND", value: {} } };
  expectBadValue(
    Png,
    { chunks: [{ data: { kind: "IDAT", value: hex("") } }] },
    { code: "invalid-value", path: ["chunks", 0] },
  );
  expectBadValue(Png, { chunks: [end, end] }, { code: "invalid-value", path: ["chunks", 0] });
  expect(caught(() => Png.decode(hex(`${SIGNATURE} ${END} 00`))).code).toBe("trailing-bytes");
});

test("a length above 2³¹ − 1 is refused without waiting for the data", () => {
  expect(caught(() => Chunk.decode(hex("80000000 49444154"))).code).toBe("out-of-range");
});

test("RawChunk reads a chunk whose data is malformed", () => {
  const wire = RawChunk.encode({ type: "gAMA", data: hex("01") });
  expect(caught(() => Chunk.decode(wire)).code).toBe("invalid-value");
  expect(RawChunk.decode(wire).data).toEqual(hex("01"));
});

describeWithShared("PngSuite", "samples/png", (folder) => {
  const load = (name) => new Uint8Array(readFileSync(join(folder, name)));
  const expected = JSON.parse(readFileSync(join(folder, "expected.json"), "utf8"));
  const values = (name, kind) =>
    Png.decode(load(name))
      .chunks.filter(({ type }) => type === kind)
      .map(({ data }) => data.value);

  test.each(readdirSync(folder).filter((name) => name.endsWith(".png")))(
    "%s gives what is expected, and encodes back",
    (name) => {
      const file = Png.decode(load(name));
      const { width, height, bitDepth, colorType } = file.chunks[0].data.value;
      expect({
        width,
        height,
        bitDepth,
        colorType,
        chunks: file.chunks.map(({ data }) => data.kind),
      }).toEqual(expected[name]);
      expect(toHex(Png.encode(file))).toBe(toHex(load(name)));
    },
  );

  test("ancillary chunks hold what the suite says they do", () => {
    expect(values("cm9n0g04.png", "tIME")).toEqual([
      { year: 1999, month: 12, day: 31, hour: 23, minute: 59, second: 59 },
    ]);
    expect(values("cdun2c08.png", "pHYs")).toEqual([
      { pixelsPerUnitX: 1000, pixelsPerUnitY: 1000, unit: "meter" },
    ]);
    expect(values("ccwn2c08.png", "cHRM")[0]).toMatchObject({
      whitePointX: 31270,
      redX: 64000,
      blueY: 6000,
    });
    expect(values("ct1n0g04.png", "tEXt")[0]).toEqual({ keyword: "Title", text: "PngSuite" });
    expect(values("ctjn0g04.png", "iTXt")[0]).toMatchObject({
      languageTag: "ja",
      translatedKeyword: "タイトル",
    });
    expect(String(inflateSync(values("ctzn0g04.png", "zTXt").at(-1).compressedText))).toBe(
      "Freeware.",
    );
    expect(values("ps1n0g08.png", "sPLT")[0].entries.value).toHaveLength(216);
  });

  test("a file cut anywhere is truncated, between chunks too", () => {
    const wire = load("s01n3p01.png");
    expectWire(Png, Png.decode(wire), wire);
  });

  test("a changed byte fails its chunk's CRC, unless checksums are off", () => {
    const wire = load("basn0g01.png");
    wire[19] = 33;
    expect(caught(() => Png.decode(wire))).toMatchObject({
      code: "checksum",
      path: ["chunks", 0, "crc"],
      offset: 29,
    });
    expect(Png.decode(wire, { verifyChecksums: false }).chunks[0].data.value.width).toBe(33);
  });

  test("an unknown chunk is kept", () => {
    const file = Png.decode(load("basn0g01.png"));
    const data = { kind: "unknown", tag: "prVt", value: hex("010203") };
    file.chunks.splice(1, 0, { data });
    expect(Png.decode(Png.encode(file)).chunks[1]).toMatchObject({ length: 3, type: "prVt", data });
  });
});
