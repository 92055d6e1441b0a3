export * from "./ancillary.ts";
export * from "./animation.ts";
export * from "./chunk.ts";
export * from "./color-space.ts";
export * from "./critical.ts";
export * from "./text.ts";
