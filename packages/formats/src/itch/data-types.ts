import { type Str, string } from "@bytefit/core";
import { u32be, u64be } from "@bytefit/endian";

/** A one-letter code. A space is a value like any other, and so is a code that no list has. */
export const alpha1: Str<1> = /* @__PURE__ */ string(1, { encoding: "ascii", pad: "none" });

const spacePadded = { encoding: "ascii", pad: " " } as const;

/** Up to 2 ASCII characters, padded with spaces. */
export const alpha2: Str<2> = /* @__PURE__ */ string(2, spacePadded);
/** Up to 4 ASCII characters, padded with spaces. */
export const alpha4: Str<4> = /* @__PURE__ */ string(4, spacePadded);
/** Up to 8 ASCII characters, padded with spaces. */
export const alpha8: Str<8> = /* @__PURE__ */ string(8, spacePadded);

/** A price as a whole number of 0.0001s, so that it stays exact. */
export const price4 = u32be;
/** A price as a whole number of 0.00000001s, in a `bigint`. */
export const price8 = u64be;
