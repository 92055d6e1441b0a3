export * from "./header.ts";
export * from "./program-header.ts";
export * from "./read-elf.ts";
export * from "./relocation.ts";
export * from "./section-header.ts";
export * from "./symbol.ts";
export type * from "./types.ts";
