export * from "./common.ts";
export * from "./data-types.ts";
export * from "./job-declaration.ts";
export * from "./messages.ts";
export * from "./mining.ts";
export * from "./profile.ts";
export * from "./template-distribution.ts";
