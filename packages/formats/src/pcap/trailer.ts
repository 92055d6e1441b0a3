import { bytes, optional, rest } from "@bytefit/core";

/** All the bytes that are left. */
export const remainder = /* @__PURE__ */ bytes(rest);

/** What lies past a layer's own length, such as the padding of a short Ethernet frame. */
export const trailer = /* @__PURE__ */ optional(rest, remainder);
