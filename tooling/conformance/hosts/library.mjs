export * from "bytefit";
export * from "bytefit/stream";
