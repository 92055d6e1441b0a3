export { type DiagramOptions, diagram } from "./diagram/diagram.ts";
export { type ExplainOptions, type Explanation, explain } from "./explain.ts";
export type { BitSpan, ExplainedField, FieldRole } from "./field.ts";
export { type HexdumpOptions, hexdump } from "./hexdump.ts";
export { fromJson } from "./json/from-json.ts";
export type { Json } from "./json/scalars.ts";
export { toJson } from "./json/to-json.ts";
export { type LayoutOptions, layout } from "./layout.ts";
