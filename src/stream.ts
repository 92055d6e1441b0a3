export * from "@bytefit/stream";
