export * from "@bytefit/formats/sv2";
