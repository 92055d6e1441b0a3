import { u32 } from "@bytefit/core";
import { alpha1, alpha2, alpha4, alpha8, price4, price8 } from "./data-types.ts";
import { defineMessage } from "./header.ts";

/** A point in the trading day, such as the market's opening. */
export const SystemEvent = /* @__PURE__ */ defineMessage("S", {
  eventCode: alpha1,
});

/** Describes a security, and ties its symbol to the day's `stockLocate`. */
export const StockDirectory = /* @__PURE__ */ defineMessage("R", {
  stock: alpha8,
  marketCategory: alpha1,
  financialStatusIndicator: alpha1,
  roundLotSize: u32,
  roundLotsOnly: alpha1,
  issueClassification: alpha1,
  issueSubType: alpha2,
  authenticity: alpha1,
  shortSaleThresholdIndicator: alpha1,
  ipoFlag: alpha1,
  luldReferencePriceTier: alpha1,
  etpFlag: alpha1,
  etpLeverageFactor: u32,
  inverseIndicator: alpha1,
});

/** A security is halted, paused, open for quotes or trading. */
export const StockTradingAction = /* @__PURE__ */ defineMessage("H", {
  stock: alpha8,
  tradingState: alpha1,
  reserved: alpha1,
  reason: alpha4,
});

/** The state of a security's short sale price test. */
export const RegShoRestriction = /* @__PURE__ */ defineMessage("Y", {
  stock: alpha8,
  regShoAction: alpha1,
});

/** A market participant's standing in a security. */
export const MarketParticipantPosition = /* @__PURE__ */ defineMessage("L", {
  mpid: alpha4,
  stock: alpha8,
  primaryMarketMaker: alpha1,
  marketMakerMode: alpha1,
  marketParticipantState: alpha1,
});

/** The day's three market-wide circuit breaker levels. */
export const MwcbDeclineLevel = /* @__PURE__ */ defineMessage("V", {
  level1: price8,
  level2: price8,
  level3: price8,
});

/** A market-wide circuit breaker level was breached. */
export const MwcbStatus = /* @__PURE__ */ defineMessage("W", {
  breachedLevel: alpha1,
});

/** When quoting in an IPO is to start, in seconds since midnight. */
export const IpoQuotingPeriodUpdate = /* @__PURE__ */ defineMessage("K", {
  stock: alpha8,
  ipoQuotationReleaseTime: u32,
  ipoQuotationReleaseQualifier: alpha1,
  ipoPrice: price4,
});

/** The price bounds within which a paused security may reopen. */
export const LuldAuctionCollar = /* @__PURE__ */ defineMessage("J", {
  stock: alpha8,
  auctionCollarReferencePrice: price4,
  upperAuctionCollarPrice: price4,
  lowerAuctionCollarPrice: price4,
  auctionCollarExtension: u32,
});

/** One market halts or resumes a security. */
export const OperationalHalt = /* @__PURE__ */ defineMessage("h", {
  stock: alpha8,
  marketCode: alpha1,
  operationalHaltAction: alpha1,
});
