export { crc32 } from "./checksums/crc32.ts";
export { internetChecksum } from "./checksums/internet.ts";
export { CodecError, type ErrorCode, type ErrorDetails, type Path } from "./codec-error.ts";
export { type Configuration, configure } from "./configure.ts";
export type { ByteSource } from "./engine/memory.ts";
export type { ByteOrder, DecodeOptions, EncodeOptions } from "./engine/options.ts";
export type { Tag } from "./engine/shape.ts";
export { Reader } from "./io/reader.ts";
export { type Aligned, type AlignedOptions, aligned } from "./kinds/aligned.ts";
export { type ArrayOf, array } from "./kinds/array.ts";
export { i64, i128, int, u64, u128, u256, uint } from "./kinds/big-integer.ts";
export { type BitfieldOptions, bitfield } from "./kinds/bitfield.ts";
export { enumBits, flag, padBits, signedBits } from "./kinds/bits.ts";
export { type Bool, bool, looseBool } from "./kinds/bool.ts";
export { type Binary, type BytesOptions, bytes } from "./kinds/bytes.ts";
export { type CString, type CStringOptions, cString } from "./kinds/c-string.ts";
export { type Char32, char32 } from "./kinds/char.ts";
export { type ChecksumOptions, checksum } from "./kinds/checksum.ts";
export { computed, type Derived } from "./kinds/computed.ts";
export { type Constant, constant } from "./kinds/constant.ts";
export { constantBits } from "./kinds/constant-bits.ts";
export { type Custom, type CustomDefinition, type CustomWriter, custom } from "./kinds/custom.ts";
export { type Enum, type EnumMembers, type EnumOptions, enumOf } from "./kinds/enum.ts";
export { type Flattened, flatten } from "./kinds/flatten.ts";
export { type Float, f16, f32, f64 } from "./kinds/float.ts";
export { i8, i16, i24, i32, i48, u8, u16, u24, u32, u48 } from "./kinds/integer.ts";
export { type Lazy, lazy } from "./kinds/lazy.ts";
export { rest } from "./kinds/length.ts";
export { type Optional, optional } from "./kinds/optional.ts";
export type { Ordered } from "./kinds/order.ts";
export type { OrderedBy } from "./kinds/ordered.ts";
export { type Padding, padding } from "./kinds/padding.ts";
export { type RepeatUntil, repeatUntil } from "./kinds/repeat-until.ts";
export { type Isize, isize, type Usize, usize } from "./kinds/size.ts";
export { type Sized, sized } from "./kinds/sized.ts";
export { type Str, type StringOptions, string } from "./kinds/string.ts";
export { struct } from "./kinds/struct.ts";
export { type Conversion, type Transform, transform } from "./kinds/transform.ts";
export { type Tuple, tuple } from "./kinds/tuple.ts";
export { type TypedArrayOf, typedArray } from "./kinds/typed-array.ts";
export { type UnionOptions, union } from "./kinds/union.ts";
export { until } from "./kinds/until.ts";
export {
  bigSleb128,
  bigUleb128,
  sleb128,
  uleb128,
  type Varint,
  vint64,
  vlq,
} from "./kinds/varint.ts";
export { type When, when } from "./kinds/when.ts";
export type * from "./nameable.ts";
export { type CStructOptions, cStruct } from "./notations/c-struct.ts";
export { pyStruct } from "./notations/py-struct.ts";
export { offsetOf } from "./offset-of.ts";
export { type Profile, type ProfileOptions, profile } from "./profile.ts";
export { type RefOptions, ref } from "./refs/ref.ts";
export { type Refs, type RefsFormula, refs } from "./refs/refs.ts";
export type { Encoding, TextEncoding } from "./text/encodings.ts";
export type { Pad } from "./text/padded.ts";
export type { Bitfield, BitMembers, Bits } from "./types/bitfield.ts";
export type { CStruct, CStructOf, EntriesCStruct, Pack } from "./types/c-struct.ts";
export type {
  AnyCodec,
  Bytes,
  Codec,
  CodecOf,
  Decoded,
  DecodeResult,
  FixedSize,
  Infer,
  Input,
  MaxSizeOf,
  MinSizeOf,
  SizeOf,
} from "./types/codec.ts";
export type { Trait } from "./types/facts.ts";
export type { Int, Uint } from "./types/integer.ts";
export type { LengthFormula, LengthOptions, LengthSpec, Ref, Rest, Until } from "./types/length.ts";
export type { PyStruct } from "./types/py-struct.ts";
export type { Entries, EntriesStruct, Fields, OffsetOf, Struct } from "./types/struct.ts";
export type { Union } from "./types/union.ts";
export type { View } from "./types/view.ts";
export { view } from "./view/view.ts";
