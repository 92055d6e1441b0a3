export * from "@bytefit/formats/wav";
