export * from "@bytefit/formats/elf";
