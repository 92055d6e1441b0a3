export { BinaryFile, type BinaryFileOptions } from "./binary-file.ts";
