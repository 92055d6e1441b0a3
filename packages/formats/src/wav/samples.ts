import { type ByteOrder, CodecError, type Infer, type Input } from "@bytefit/core";
import type { Wav } from "./chunk.ts";
import { Extensible, type Format, FormatTag, Guid } from "./format.ts";
import { sampleTypes } from "./sample-types.ts";

/** Samples with their channels interleaved. 8 bits are unsigned, and 24 are in an `Int32Array`. */
export type Samples =
  Uint8Array | Int16Array | Int32Array | BigInt64Array | Float32Array | Float64Array;

/** What `createWav` needs to know about the samples. */
export interface WavOptions {
  readonly channels: number;
  readonly samplesPerSec: number;
  /** By default, the width of the array's items. An `Int32Array` can be stored in 24 too. */
  readonly bitsPerSample?: number;
  /** Which speakers the channels are for. Giving it makes the format extensible. */
  readonly channelMask?: number;
  /** `"little"` (RIFF) by default. */
  readonly order?: ByteOrder;
}

const invalid = (reason: string): CodecError => new CodecError("invalid-value", reason);

function guidOf(tag: number): Input<typeof Guid> {
  const data4 = Uint8Array.of(0x80, 0x00, 0x00, 0xaa, 0x00, 0x38, 0x9b, 0x71);
  return { data1: tag, data2: 0x0000, data3: 0x0010, data4 };
}

/** The tag that a sub-format stands for, if it stands for one. */
function tagOf(subFormat: Infer<typeof Guid>): number | undefined {
  const standard = Guid.encode(guidOf(subFormat.data1), { order: "big" });
  const given = Guid.encode(subFormat, { order: "big" });
  return given.every((byte, index) => byte === standard[index]) ? subFormat.data1 : undefined;
}

/** The content of a file's `fmt ` chunk. */
export function formatOf({ chunks }: Wav): Format {
  for (const { data } of chunks) if (data.kind === "fmt") return data.value;
  throw invalid('the file has no "fmt " chunk');
}

function dataOf({ chunks }: Wav): Uint8Array {
  for (const { data } of chunks) if (data.kind === "data") return data.value;
  throw invalid('the file has no "data" chunk');
}

/** A copy of a file's PCM or floating-point samples, as they are stored: nothing is scaled. */
export function samplesOf(wav: Wav): Samples {
  const { formatTag, extensible, channels, blockAlign, bitsPerSample } = formatOf(wav);
  const tag = extensible ? tagOf(extensible.subFormat) : formatTag;
  if (tag !== FormatTag.pcm && tag !== FormatTag.ieeeFloat) {
    const format = tag === undefined ? "the sub-format" : `format ${tag}`;
    throw invalid(`${format} is neither PCM nor floating point: use the bytes of the data chunk`);
  }
  // Samples may be narrower than their containers, whose width only the block gives.
  const bits = (blockAlign / channels) * 8;
  const type = sampleTypes.find((it) => it.tag === tag && it.bits === bits);
  if (!type || bitsPerSample > bits) {
    throw invalid(
      `can't read ${channels} × ${bitsPerSample} bits from blocks of ${blockAlign} bytes`,
    );
  }
  const data = dataOf(wav);
  if (data.length % blockAlign) {
    throw invalid(`${data.length} bytes of data are not a whole number of blocks of ${blockAlign}`);
  }
  return type.decode(data, wav.order);
}

/** A value for `Wav.encode` that holds `samples`. Add any other chunks to its `chunks`. */
export function createWav(
  samples: Samples,
  { channels, samplesPerSec, bitsPerSample, channelMask, order = "little" }: WavOptions,
): { order: ByteOrder; chunks: Input<typeof Wav>["chunks"][number][] } {
  const array = ArrayBuffer.isView(samples) ? samples[Symbol.toStringTag] : undefined;
  const types = sampleTypes.filter((it) => it.array === array);
  if (!types.length) {
    throw invalid(
      `samples must be one of ${[...new Set(sampleTypes.map((it) => it.array))].join(", ")}`,
    );
  }
  const type = types.find(({ bits }) => bits === (bitsPerSample ?? bits));
  if (!type) {
    throw invalid(
      `${array} samples have ${types.map((it) => it.bits).join(" or ")} bits, not ${bitsPerSample}`,
    );
  }
  const sampleLength = samples.length / channels;
  if (!Number.isInteger(channels) || channels < 1 || !Number.isInteger(sampleLength)) {
    throw invalid(`${samples.length} samples can't be shared among ${channels} channels`);
  }

  const { tag, bits } = type;
  const blockAlign = (channels * bits) / 8;
  const extensible =
    channelMask === undefined
      ? undefined
      : { validBitsPerSample: bits, channelMask, subFormat: guidOf(tag) };
  const formatTag = extensible ? FormatTag.extensible : tag;
  // Only plain PCM goes without a cbSize and a fact chunk.
  const plain = formatTag === FormatTag.pcm;
  const format = {
    formatTag,
    channels,
    samplesPerSec,
    avgBytesPerSec: samplesPerSec * blockAlign,
    blockAlign,
    bitsPerSample: bits,
    cbSize: plain ? undefined : extensible ? Extensible.size : 0,
    extensible,
  };
  return {
    order,
    chunks: [
      { data: { kind: "fmt", value: format } },
      ...(plain ? [] : [{ data: { kind: "fact", value: { sampleLength } } } as const]),
      { data: { kind: "data", value: type.encode(samples, order) } },
    ],
  };
}
