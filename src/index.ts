export * from "@bytefit/core";
export * from "@bytefit/endian";
export * from "@bytefit/heap-writer";
export * from "@bytefit/stack-writer";
