export * from "./data-types.ts";
export * from "./file-record.ts";
export * from "./indicators.ts";
export * from "./market.ts";
export * from "./message.ts";
export * from "./messages.ts";
export * from "./orders.ts";
export * from "./trades.ts";
