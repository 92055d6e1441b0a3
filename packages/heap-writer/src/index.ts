export { HeapWriter, type HeapWriterConstructor } from "./heap-writer.ts";
export type { HeapWriterOptions } from "./options.ts";
