import { bytes, struct, transform, u8 } from "@bytefit/core";

// What IPv4's options and TCP's have in common.

/** An option's length counts its type and itself. */
export const optionLength = /* @__PURE__ */ transform(u8, {
  decode(length) {
    if (length < 2) throw new RangeError(`an option's length is at least 2, got ${length}`);
    return length - 2;
  },
  encode: (length) => length + 2,
});

export const optionData = /* @__PURE__ */ bytes(optionLength);

export const nothing = /* @__PURE__ */ struct({});
