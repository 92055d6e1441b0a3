export * from "@bytefit/testing";
