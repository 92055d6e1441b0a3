import { bool, bytes, enumOf, rest, struct, u8, u16, u32 } from "@bytefit/core";
import { be } from "@bytefit/endian";
import { Keyword } from "./text.ts";

/** Primary chromaticities and white point, each times 100,000. */
export const cHRM = /* @__PURE__ */ be(
  struct({
    whitePointX: u32,
    whitePointY: u32,
    redX: u32,
    redY: u32,
    greenX: u32,
    greenY: u32,
    blueX: u32,
    blueY: u32,
  }),
);

/** Image gamma, times 100,000. */
export const gAMA = /* @__PURE__ */ be(struct({ gamma: u32 }));

/** Embedded ICC profile, as a zlib stream. */
export const iCCP = /* @__PURE__ */ struct({
  profileName: Keyword,
  compressionMethod: u8,
  compressedProfile: bytes(rest),
});

/** Significant bits: one count for each channel. */
export const sBIT = /* @__PURE__ */ bytes(rest, { max: 4 });

/** Standard RGB colour space. */
export const sRGB = /* @__PURE__ */ struct({
  renderingIntent: enumOf(
    u8,
    { perceptual: 0, relativeColorimetric: 1, saturation: 2, absoluteColorimetric: 3 },
    { open: true },
  ),
});

/** Coding-independent code points, as ITU-T H.273 numbers them. */
export const cICP = /* @__PURE__ */ struct({
  colorPrimaries: u8,
  transferFunction: u8,
  matrixCoefficients: u8,
  videoFullRangeFlag: bool,
});

/** Mastering display colour volume: chromaticities times 50,000, luminances in 0.0001 cd/m². */
export const mDCV = /* @__PURE__ */ be(
  struct({
    redX: u16,
    redY: u16,
    greenX: u16,
    greenY: u16,
    blueX: u16,
    blueY: u16,
    whitePointX: u16,
    whitePointY: u16,
    maximumLuminance: u32,
    minimumLuminance: u32,
  }),
);

/** Content light level, in 0.0001 cd/m². */
export const cLLI = /* @__PURE__ */ be(struct({ maxCll: u32, maxFall: u32 }));
