// A codec's type has a short alias, such as `Struct<…>`. Where the compiler has lost the alias it
// writes `CodecOf<StructFacts<…>>` into a user's declarations, and so these need to have names.
// So do the types in the signature of a method, such as `export const { encode } = Message`.
export type { AlignedFacts } from "./kinds/aligned.ts";
export type { ArrayFacts } from "./kinds/array.ts";
export type { BinaryFacts } from "./kinds/bytes.ts";
export type { CStringFacts } from "./kinds/c-string.ts";
export type { DerivedFacts } from "./kinds/computed.ts";
export type { ConstantFacts } from "./kinds/constant.ts";
export type { CustomFacts } from "./kinds/custom.ts";
export type { EnumFacts } from "./kinds/enum.ts";
export type { LazyFacts } from "./kinds/lazy.ts";
export type { OptionalFacts } from "./kinds/optional.ts";
export type { OrderedFacts } from "./kinds/order.ts";
export type { OrderedByFacts } from "./kinds/ordered.ts";
export type { PaddingFacts } from "./kinds/padding.ts";
export type { RepeatUntilFacts } from "./kinds/repeat-until.ts";
export type { SizedFacts } from "./kinds/sized.ts";
export type { StrFacts } from "./kinds/string.ts";
export type { TransformFacts } from "./kinds/transform.ts";
export type { TupleFacts } from "./kinds/tuple.ts";
export type { TypedArrayFacts } from "./kinds/typed-array.ts";
export type { VarintFacts } from "./kinds/varint.ts";
export type { RefsFacts } from "./refs/refs.ts";
export type { BitfieldFacts, BitsFacts, IntegerBits } from "./types/bitfield.ts";
export type { CStructFacts, EntriesCStructFacts } from "./types/c-struct.ts";
export type { FixedFacts, ValueFacts } from "./types/codec.ts";
export type { Facts, Unstated } from "./types/facts.ts";
export type { InferFrom, MaybeOrder, WhenUsable } from "./types/gate.ts";
export type { IntegerFacts, ScalarFacts } from "./types/integer.ts";
export type { PyStructFacts } from "./types/py-struct.ts";
export type { EntriesFacts, StructFacts } from "./types/struct.ts";
export type { UnionFacts } from "./types/union.ts";
