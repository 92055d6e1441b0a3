import {
  type AnyCodec,
  type ArrayOf,
  array,
  bytes,
  f32,
  type Optional,
  optional,
  rest,
  string,
  transform,
  u8,
  u16,
  u24,
  u32,
  u64,
} from "@bytefit/core";
import { le } from "@bytefit/endian";

/** A boolean in bit 0 of a byte. The other bits are ignored, and written as zeros. */
export const BOOL = /* @__PURE__ */ transform(u8, {
  decode: (byte): boolean => (byte & 1) === 1,
  encode(value: boolean): number {
    if (typeof value !== "boolean") throw new TypeError("expected a boolean");
    return value ? 1 : 0;
  },
});

/** An unsigned byte. */
export const U8 = u8;
/** An unsigned integer in 2 bytes. */
export const U16 = /* @__PURE__ */ le(u16);
/** An unsigned integer in 3 bytes. */
export const U24 = /* @__PURE__ */ le(u24);
/** An unsigned integer in 4 bytes. */
export const U32 = /* @__PURE__ */ le(u32);
/** An unsigned integer in 8 bytes, as a `bigint`. */
export const U64 = /* @__PURE__ */ le(u64);
/** A hash or a target, least significant byte first: the reverse of what block explorers show. */
export const U256 = /* @__PURE__ */ bytes(32);
/** An IEEE 754 binary32. */
export const F32 = /* @__PURE__ */ le(f32);

/** Up to 255 bytes of UTF-8, behind their count. */
export const STR0_255 = /* @__PURE__ */ string(U8);
/** Up to 32 bytes, behind a one-byte count. */
export const B0_32 = /* @__PURE__ */ bytes(U8, { max: 32 });
/** Up to 255 bytes, behind a one-byte count. */
export const B0_255 = /* @__PURE__ */ bytes(U8);
/** Up to 65,535 bytes, behind a two-byte count. */
export const B0_64K = /* @__PURE__ */ bytes(U16);
/** Up to 16,777,215 bytes, behind a three-byte count. */
export const B0_16M = /* @__PURE__ */ bytes(U24);
/** All the bytes that are left. */
export const BYTES = /* @__PURE__ */ bytes(rest);

/** An authentication tag. */
export const MAC = /* @__PURE__ */ bytes(16);
/** A BIP 340 x-only public key. */
export const PUBKEY = /* @__PURE__ */ bytes(32);
/** A BIP 340 Schnorr signature. */
export const SIGNATURE = /* @__PURE__ */ bytes(64);

/** An item or `undefined`, behind a count of 1 or 0. Any other count is an error. */
// @__NO_SIDE_EFFECTS__
export function OPTION<Item extends AnyCodec>(item: Item): Optional<typeof U8, Item> {
  return optional(U8, item);
}

/** Up to 255 items, behind their count. */
// @__NO_SIDE_EFFECTS__
export function SEQ0_255<Item extends AnyCodec>(item: Item): ArrayOf<Item, typeof U8> {
  return array(item, U8);
}

/** Up to 65,535 items, behind their count. */
// @__NO_SIDE_EFFECTS__
export function SEQ0_64K<Item extends AnyCodec>(item: Item): ArrayOf<Item, typeof U16> {
  return array(item, U16);
}
