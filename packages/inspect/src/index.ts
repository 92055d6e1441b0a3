export { type ExplainOptions, type Explanation, explain } from "./explain.ts";
export type { BitSpan, ExplainedField, FieldRole } from "./field.ts";
export { fromJson } from "./json/from-json.ts";
export type { Json } from "./json/scalars.ts";
export { toJson } from "./json/to-json.ts";
