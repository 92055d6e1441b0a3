import { array, bytes, rest, struct, u8, u32 } from "@bytefit/core";
import { be } from "@bytefit/endian";

/** The values of `IHDR`'s `colorType`. */
export const ColorType = {
  greyscale: 0,
  truecolor: 2,
  indexed: 3,
  greyscaleWithAlpha: 4,
  truecolorWithAlpha: 6,
} as const;

/** Image header. */
export const IHDR = /* @__PURE__ */ be(
  struct({
    width: u32,
    height: u32,
    bitDepth: u8,
    colorType: u8,
    compressionMethod: u8,
    filterMethod: u8,
    interlaceMethod: u8,
  }),
);

/** Palette. */
export const PLTE = /* @__PURE__ */ array(struct({ red: u8, green: u8, blue: u8 }), rest, {
  max: 256,
});

/** Image data: one piece of a zlib stream. */
export const IDAT = /* @__PURE__ */ bytes(rest);

/** Image trailer. */
export const IEND = /* @__PURE__ */ struct({});
