import { array, bytes, enumOf, rest, struct, typedArray, u8, u16, u32, union } from "@bytefit/core";
import { be } from "@bytefit/endian";
import { Keyword } from "./text.ts";

/** A grey level: what `tRNS` and `bKGD` hold in a greyscale image. */
export const Grey = /* @__PURE__ */ be(struct({ grey: u16 }));

/** A colour: what `tRNS` and `bKGD` hold in a truecolour image. */
export const Rgb = /* @__PURE__ */ be(struct({ red: u16, green: u16, blue: u16 }));

/** Transparency. As `IHDR`'s colour type says: a `Grey`, an `Rgb`, or an alpha for each palette entry. */
export const tRNS = /* @__PURE__ */ bytes(rest, { max: 256 });

/** Background colour. As `IHDR`'s colour type says: a `Grey`, an `Rgb`, or a palette index. */
export const bKGD = /* @__PURE__ */ bytes(rest, { max: 6 });

/** Image histogram: a frequency for each palette entry. */
export const hIST = /* @__PURE__ */ be(typedArray(u16, rest, { max: 256 }));

/** Physical pixel dimensions. With no unit, they give only the aspect ratio. */
export const pHYs = /* @__PURE__ */ be(
  struct({
    pixelsPerUnitX: u32,
    pixelsPerUnitY: u32,
    unit: enumOf(u8, { unknown: 0, meter: 1 }, { open: true }),
  }),
);

/** Suggested palette. The kind of its entries is the sample depth. */
export const sPLT = /* @__PURE__ */ be(
  struct({
    paletteName: Keyword,
    entries: union(u8, {
      depth8: [8, array(struct({ red: u8, green: u8, blue: u8, alpha: u8, frequency: u16 }), rest)],
      depth16: [16, array(struct({ ...Rgb.fields, alpha: u16, frequency: u16 }), rest)],
    }),
  }),
);

/** An Exif profile, from its byte-order mark on. */
export const eXIf = /* @__PURE__ */ bytes(rest);

/** Image last-modification time, in UTC. Months and days count from 1. */
export const tIME = /* @__PURE__ */ be(
  struct({
    year: u16,
    month: u8,
    day: u8,
    hour: u8,
    minute: u8,
    second: u8,
  }),
);
