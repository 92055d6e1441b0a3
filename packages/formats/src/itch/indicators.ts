import { u64 } from "@bytefit/core";
import { alpha1, alpha8, price4 } from "./data-types.ts";
import { defineMessage } from "./header.ts";

/** The paired and unpaired shares ahead of a cross. */
export const NetOrderImbalanceIndicator = /* @__PURE__ */ defineMessage("I", {
  pairedShares: u64,
  imbalanceShares: u64,
  imbalanceDirection: alpha1,
  stock: alpha8,
  farPrice: price4,
  nearPrice: price4,
  currentReferencePrice: price4,
  crossType: alpha1,
  priceVariationIndicator: alpha1,
});

/** Which sides of a security have price-improving interest for retail orders. */
export const RetailPriceImprovementIndicator = /* @__PURE__ */ defineMessage("N", {
  stock: alpha8,
  interestFlag: alpha1,
});

/** Price discovery for a direct listing that raises capital. */
export const DirectListingWithCapitalRaise = /* @__PURE__ */ defineMessage("O", {
  stock: alpha8,
  openEligibilityStatus: alpha1,
  minimumAllowablePrice: price4,
  maximumAllowablePrice: price4,
  nearExecutionPrice: price4,
  nearExecutionTime: u64,
  lowerPriceRangeCollar: price4,
  upperPriceRangeCollar: price4,
});
