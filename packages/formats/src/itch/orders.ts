import { u32, u64 } from "@bytefit/core";
import { alpha1, alpha4, alpha8, price4 } from "./data-types.ts";
import { defineMessage } from "./header.ts";

/** An anonymous order joins the book. */
export const AddOrder = /* @__PURE__ */ defineMessage("A", {
  orderReferenceNumber: u64,
  buySellIndicator: alpha1,
  shares: u32,
  stock: alpha8,
  price: price4,
});

/** An order joins the book under a market participant's id. */
export const AddOrderWithMpid = /* @__PURE__ */ defineMessage("F", {
  orderReferenceNumber: u64,
  buySellIndicator: alpha1,
  shares: u32,
  stock: alpha8,
  price: price4,
  attribution: alpha4,
});

/** Some or all of an order traded at its own price. */
export const OrderExecuted = /* @__PURE__ */ defineMessage("E", {
  orderReferenceNumber: u64,
  executedShares: u32,
  matchNumber: u64,
});

/** Some or all of an order traded at another price. */
export const OrderExecutedWithPrice = /* @__PURE__ */ defineMessage("C", {
  orderReferenceNumber: u64,
  executedShares: u32,
  matchNumber: u64,
  printable: alpha1,
  executionPrice: price4,
});

/** Some of an order's shares are withdrawn. */
export const OrderCancel = /* @__PURE__ */ defineMessage("X", {
  orderReferenceNumber: u64,
  cancelledShares: u32,
});

/** An order leaves the book. */
export const OrderDelete = /* @__PURE__ */ defineMessage("D", {
  orderReferenceNumber: u64,
});

/** An order gives way to one with a new number, size and price. */
export const OrderReplace = /* @__PURE__ */ defineMessage("U", {
  originalOrderReferenceNumber: u64,
  newOrderReferenceNumber: u64,
  shares: u32,
  price: price4,
});
