export * from "@bytefit/formats/png";
