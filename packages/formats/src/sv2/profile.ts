import { profile } from "@bytefit/core";

/** Stratum V2's rules: little-endian, and no signed integers. Define extensions' messages with it. */
export const sv2 = /* @__PURE__ */ profile({
  name: "Stratum V2",
  order: "little",
  forbid: ["signed"],
});
