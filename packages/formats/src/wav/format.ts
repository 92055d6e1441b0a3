import { bytes, type Infer, optional, ref, rest, struct, u16, u32, when } from "@bytefit/core";

/** The common values of `formatTag`. */
export const FormatTag = {
  pcm: 0x0001,
  adpcm: 0x0002,
  ieeeFloat: 0x0003,
  aLaw: 0x0006,
  muLaw: 0x0007,
  extensible: 0xfffe,
} as const;

/** A GUID. As the `subFormat` of a format that has a tag, `data1` is that tag. */
export const Guid = /* @__PURE__ */ struct({
  data1: u32,
  data2: u16,
  data3: u16,
  data4: bytes(8),
});

/** What `WAVEFORMATEXTENSIBLE` adds. */
export const Extensible = /* @__PURE__ */ struct({
  validBitsPerSample: u16,
  channelMask: u32,
  subFormat: Guid,
});

/** The `fmt ` chunk: `PCMWAVEFORMAT`, `WAVEFORMATEX` or `WAVEFORMATEXTENSIBLE`. */
export const Format = /* @__PURE__ */ struct({
  formatTag: u16,
  channels: u16,
  samplesPerSec: u32,
  avgBytesPerSec: u32,
  blockAlign: u16,
  bitsPerSample: u16,
  // Not a length for what follows: real files disagree with it, and PCM is told to ignore it.
  cbSize: optional(rest, u16),
  extensible: when(ref("formatTag"), (tag) => tag === FormatTag.extensible, Extensible),
  extra: optional(rest, bytes(rest)),
});
export type Format = Infer<typeof Format>;
