export * from "@bytefit/inspect";
