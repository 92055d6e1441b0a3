export { StackWriter, type StackWriterConstructor } from "./stack-writer.ts";
