import {
  array,
  type ByteOrder,
  type Codec,
  f32,
  f64,
  i16,
  i24,
  i32,
  i64,
  rest,
  typedArray,
  u8,
} from "@bytefit/core";
import { FormatTag } from "./format.ts";
import type { Samples } from "./samples.ts";

/** One way to store samples, and the typed array that holds them. */
export interface SampleType {
  readonly tag: number;
  readonly bits: number;
  readonly array: string;
  decode(data: Uint8Array, order: ByteOrder): Samples;
  encode(samples: Samples, order: ByteOrder): Uint8Array;
}

function bulk(tag: number, bits: number, name: string, codec: Codec<Samples>): SampleType {
  return {
    tag,
    bits,
    array: name,
    decode: (data, order) => codec.decode(data, { order }),
    encode: (samples, order) => codec.encode(samples, { order }),
  };
}

const Packed = /* @__PURE__ */ array(i24, rest);

/** No typed array has 24 bits. Going block by block keeps a plain array of them all out of memory. */
const BLOCK = 8192;

const pcm24: SampleType = {
  tag: FormatTag.pcm,
  bits: 24,
  array: "Int32Array",
  decode(data, order) {
    const samples = new Int32Array(data.length / 3);
    for (let at = 0; at < samples.length; at += BLOCK) {
      samples.set(Packed.decode(data.subarray(at * 3, (at + BLOCK) * 3), { order }), at);
    }
    return samples;
  },
  encode: (samples, order) => (Packed as Codec).encode(samples, { order }),
};

/** Of two with the same array, the first is the default. */
export const sampleTypes: readonly SampleType[] = [
  /* @__PURE__ */ bulk(FormatTag.pcm, 8, "Uint8Array", typedArray(u8, rest)),
  /* @__PURE__ */ bulk(FormatTag.pcm, 16, "Int16Array", typedArray(i16, rest)),
  /* @__PURE__ */ bulk(FormatTag.pcm, 32, "Int32Array", typedArray(i32, rest)),
  pcm24,
  /* @__PURE__ */ bulk(FormatTag.pcm, 64, "BigInt64Array", typedArray(i64, rest)),
  /* @__PURE__ */ bulk(FormatTag.ieeeFloat, 32, "Float32Array", typedArray(f32, rest)),
  /* @__PURE__ */ bulk(FormatTag.ieeeFloat, 64, "Float64Array", typedArray(f64, rest)),
];
