export * from "./chunk.ts";
export * from "./format.ts";
export * from "./metadata.ts";
export * from "./riff.ts";
export * from "./samples.ts";
