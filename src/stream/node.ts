export * from "@bytefit/stream/node";
