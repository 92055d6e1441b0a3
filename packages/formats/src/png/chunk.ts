import {
  bytes,
  checksum,
  constant,
  crc32,
  type Infer,
  ref,
  repeatUntil,
  rest,
  sized,
  string,
  struct,
  u32,
  union,
} from "@bytefit/core";
import { be } from "@bytefit/endian";
import { bKGD, eXIf, hIST, pHYs, sPLT, tIME, tRNS } from "./ancillary.ts";
import { acTL, fcTL, fdAT } from "./animation.ts";
import { cHRM, cICP, cLLI, gAMA, iCCP, mDCV, sBIT, sRGB } from "./color-space.ts";
import { IDAT, IEND, IHDR, PLTE } from "./critical.ts";
import { iTXt, tEXt, zTXt } from "./text.ts";

const MAX_LENGTH = 0x7fff_ffff;

/** The eight bytes that start a file. */
export const Signature = /* @__PURE__ */ constant(
  bytes(8),
  Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10),
);

/** A chunk whose CRC is checked and whose data is left as bytes, whatever its type. */
export const RawChunk = /* @__PURE__ */ be(
  struct({
    length: u32,
    type: string(4, { encoding: "ascii", pad: "none" }),
    data: bytes(ref("length"), { max: MAX_LENGTH }),
    crc: checksum(u32, crc32, { from: "type" }),
  }),
);

const ChunkData = /* @__PURE__ */ union(
  ref("type"),
  {
    IHDR: ["IHDR", IHDR],
    PLTE: ["PLTE", PLTE],
    IDAT: ["IDAT", IDAT],
    IEND: ["IEND", IEND],
    tRNS: ["tRNS", tRNS],
    cHRM: ["cHRM", cHRM],
    gAMA: ["gAMA", gAMA],
    iCCP: ["iCCP", iCCP],
    sBIT: ["sBIT", sBIT],
    sRGB: ["sRGB", sRGB],
    cICP: ["cICP", cICP],
    mDCV: ["mDCV", mDCV],
    cLLI: ["cLLI", cLLI],
    tEXt: ["tEXt", tEXt],
    zTXt: ["zTXt", zTXt],
    iTXt: ["iTXt", iTXt],
    bKGD: ["bKGD", bKGD],
    hIST: ["hIST", hIST],
    pHYs: ["pHYs", pHYs],
    sPLT: ["sPLT", sPLT],
    eXIf: ["eXIf", eXIf],
    tIME: ["tIME", tIME],
    acTL: ["acTL", acTL],
    fcTL: ["fcTL", fcTL],
    fdAT: ["fdAT", fdAT],
  },
  { fallback: bytes(rest) },
);

/** A chunk, with its `data` as `{ kind, value }`. `encode` works out the length, type and CRC. */
export const Chunk = /* @__PURE__ */ be(
  struct({ ...RawChunk.fields, data: sized(ref("length"), ChunkData, { max: MAX_LENGTH }) }),
);
export type Chunk = Infer<typeof Chunk>;

/** A PNG or APNG file: the signature, and every chunk up to and including `IEND`. */
export const Png = /* @__PURE__ */ struct({
  signature: Signature,
  chunks: repeatUntil(Chunk, (chunk) => chunk.data.kind === "IEND"),
});
export type Png = Infer<typeof Png>;
