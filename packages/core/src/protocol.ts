/**
 * The inside of a codec, for the other bytefit packages. It is not part of the public API: it may
 * change in any release, which is why the packages are released together.
 */
export { codecOf, isCodec, nodeOf } from "./codec.ts";
export { formatPath } from "./codec-error.ts";
export type { CompiledRead } from "./engine/compile.ts";
export {
  countOf,
  expected,
  Fault,
  locate,
  publish,
  rebase,
  schemaError,
  show,
} from "./engine/fault.ts";
export { PARTIAL, VERIFY } from "./engine/generator.ts";
export { Input } from "./engine/input.ts";
export {
  copyOf,
  dataViewOf,
  nativeOrder,
  toBytes,
  viewOf,
  WORTH_A_VIEW,
} from "./engine/memory.ts";
export { BORROWS, type CodecNode, GREEDY, OPAQUE, UNORDERED } from "./engine/node.ts";
export { asStruct, getField, isInherited, isList, type Plain, setField } from "./engine/objects.ts";
export { checkCount, checkLimit, checkOrder, DEFAULT_MAX_DEPTH } from "./engine/options.ts";
export { GrowingOutput, Output } from "./engine/output.ts";
export { assertUsable, generated, readValue } from "./engine/run.ts";
export {
  bareShape,
  type Field,
  type IntegerShape,
  type Shape,
} from "./engine/shape.ts";
export { shared } from "./engine/shared.ts";
export { copySwapped } from "./engine/swap.ts";
export { WriterState } from "./io/writer.ts";
export { MAX_EMPTY_ITEMS } from "./kinds/array.ts";
export type { Length } from "./kinds/length.ts";
export { withOrder } from "./kinds/order.ts";
export { ordered } from "./kinds/ordered.ts";
export { lookUp } from "./refs/scope.ts";
export type { Charset } from "./text/charset.ts";
export type { Add, Greatest, IsLess, Known, Subtract } from "./types/arithmetic.ts";
export type { OwnedBytes } from "./types/codec.ts";
export type { InferFrom, MaybeOrder, Unless } from "./types/gate.ts";
export type { Standalone, Writable, WriterOrder } from "./types/standalone.ts";
