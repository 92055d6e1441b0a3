import { u32, u64 } from "@bytefit/core";
import { alpha1, alpha8, price4 } from "./data-types.ts";
import { defineMessage } from "./header.ts";

/** A trade against an order that was not displayed. */
export const Trade = /* @__PURE__ */ defineMessage("P", {
  orderReferenceNumber: u64,
  buySellIndicator: alpha1,
  shares: u32,
  stock: alpha8,
  price: price4,
  matchNumber: u64,
});

/** The outcome of a cross. Only here is `shares` 64 bits wide. */
export const CrossTrade = /* @__PURE__ */ defineMessage("Q", {
  shares: u64,
  stock: alpha8,
  crossPrice: price4,
  matchNumber: u64,
  crossType: alpha1,
});

/** An earlier trade is void. */
export const BrokenTrade = /* @__PURE__ */ defineMessage("B", {
  matchNumber: u64,
});
