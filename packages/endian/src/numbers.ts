import {
  type Float,
  f16,
  f32,
  f64,
  type Int,
  i16,
  i24,
  i32,
  i48,
  i64,
  i128,
  type Ordered,
  type Uint,
  u16,
  u24,
  u32,
  u48,
  u64,
  u128,
  u256,
} from "@bytefit/core";
import { be, le } from "./wrappers.ts";

/** Big-endian `u16`. */
export const u16be: Ordered<Uint<16>> = /* @__PURE__ */ be(u16);
/** Little-endian `u16`. */
export const u16le: Ordered<Uint<16>> = /* @__PURE__ */ le(u16);
/** Big-endian `u24`. */
export const u24be: Ordered<Uint<24>> = /* @__PURE__ */ be(u24);
/** Little-endian `u24`. */
export const u24le: Ordered<Uint<24>> = /* @__PURE__ */ le(u24);
/** Big-endian `u32`. */
export const u32be: Ordered<Uint<32>> = /* @__PURE__ */ be(u32);
/** Little-endian `u32`. */
export const u32le: Ordered<Uint<32>> = /* @__PURE__ */ le(u32);
/** Big-endian `u48`. */
export const u48be: Ordered<Uint<48>> = /* @__PURE__ */ be(u48);
/** Little-endian `u48`. */
export const u48le: Ordered<Uint<48>> = /* @__PURE__ */ le(u48);
/** Big-endian `u64`. */
export const u64be: Ordered<Uint<64>> = /* @__PURE__ */ be(u64);
/** Little-endian `u64`. */
export const u64le: Ordered<Uint<64>> = /* @__PURE__ */ le(u64);
/** Big-endian `u128`. */
export const u128be: Ordered<Uint<128>> = /* @__PURE__ */ be(u128);
/** Little-endian `u128`. */
export const u128le: Ordered<Uint<128>> = /* @__PURE__ */ le(u128);
/** Big-endian `u256`. */
export const u256be: Ordered<Uint<256>> = /* @__PURE__ */ be(u256);
/** Little-endian `u256`. */
export const u256le: Ordered<Uint<256>> = /* @__PURE__ */ le(u256);
/** Big-endian `i16`. */
export const i16be: Ordered<Int<16>> = /* @__PURE__ */ be(i16);
/** Little-endian `i16`. */
export const i16le: Ordered<Int<16>> = /* @__PURE__ */ le(i16);
/** Big-endian `i24`. */
export const i24be: Ordered<Int<24>> = /* @__PURE__ */ be(i24);
/** Little-endian `i24`. */
export const i24le: Ordered<Int<24>> = /* @__PURE__ */ le(i24);
/** Big-endian `i32`. */
export const i32be: Ordered<Int<32>> = /* @__PURE__ */ be(i32);
/** Little-endian `i32`. */
export const i32le: Ordered<Int<32>> = /* @__PURE__ */ le(i32);
/** Big-endian `i48`. */
export const i48be: Ordered<Int<48>> = /* @__PURE__ */ be(i48);
/** Little-endian `i48`. */
export const i48le: Ordered<Int<48>> = /* @__PURE__ */ le(i48);
/** Big-endian `i64`. */
export const i64be: Ordered<Int<64>> = /* @__PURE__ */ be(i64);
/** Little-endian `i64`. */
export const i64le: Ordered<Int<64>> = /* @__PURE__ */ le(i64);
/** Big-endian `i128`. */
export const i128be: Ordered<Int<128>> = /* @__PURE__ */ be(i128);
/** Little-endian `i128`. */
export const i128le: Ordered<Int<128>> = /* @__PURE__ */ le(i128);
/** Big-endian `f16`. */
export const f16be: Ordered<Float<16>> = /* @__PURE__ */ be(f16);
/** Little-endian `f16`. */
export const f16le: Ordered<Float<16>> = /* @__PURE__ */ le(f16);
/** Big-endian `f32`. */
export const f32be: Ordered<Float<32>> = /* @__PURE__ */ be(f32);
/** Little-endian `f32`. */
export const f32le: Ordered<Float<32>> = /* @__PURE__ */ le(f32);
/** Big-endian `f64`. */
export const f64be: Ordered<Float<64>> = /* @__PURE__ */ be(f64);
/** Little-endian `f64`. */
export const f64le: Ordered<Float<64>> = /* @__PURE__ */ le(f64);
