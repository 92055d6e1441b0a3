import {
  DirectListingWithCapitalRaise,
  NetOrderImbalanceIndicator,
  RetailPriceImprovementIndicator,
} from "./indicators.ts";
import {
  IpoQuotingPeriodUpdate,
  LuldAuctionCollar,
  MarketParticipantPosition,
  MwcbDeclineLevel,
  MwcbStatus,
  OperationalHalt,
  RegShoRestriction,
  StockDirectory,
  StockTradingAction,
  SystemEvent,
} from "./market.ts";
import {
  AddOrder,
  AddOrderWithMpid,
  OrderCancel,
  OrderDelete,
  OrderExecuted,
  OrderExecutedWithPrice,
  OrderReplace,
} from "./orders.ts";
import { BrokenTrade, CrossTrade, Trade } from "./trades.ts";

/** The name of a message's codec. */
export type MessageName = keyof typeof messages;

/** Every message's codec, by name. */
export const messages = {
  SystemEvent,
  StockDirectory,
  StockTradingAction,
  RegShoRestriction,
  MarketParticipantPosition,
  MwcbDeclineLevel,
  MwcbStatus,
  IpoQuotingPeriodUpdate,
  LuldAuctionCollar,
  OperationalHalt,
  AddOrder,
  AddOrderWithMpid,
  OrderExecuted,
  OrderExecutedWithPrice,
  OrderCancel,
  OrderDelete,
  OrderReplace,
  Trade,
  CrossTrade,
  BrokenTrade,
  NetOrderImbalanceIndicator,
  RetailPriceImprovementIndicator,
  DirectListingWithCapitalRaise,
} as const;
