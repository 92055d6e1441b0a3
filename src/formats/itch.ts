export * from "@bytefit/formats/itch";
