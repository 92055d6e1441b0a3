import {
  aligned,
  array,
  bytes,
  optional,
  ref,
  rest,
  string,
  struct,
  u32,
  union,
} from "@bytefit/core";
import { FourCC } from "./riff.ts";

/** The `fact` chunk: how many samples each channel has. */
export const Fact = /* @__PURE__ */ struct({
  sampleLength: u32,
  extra: optional(rest, bytes(rest)),
});

/** A position in the audio. */
export const CuePoint = /* @__PURE__ */ struct({
  name: u32,
  position: u32,
  chunk: FourCC,
  chunkStart: u32,
  blockStart: u32,
  sampleOffset: u32,
});

/** The `cue ` chunk. */
export const Cue = /* @__PURE__ */ struct({
  points: array(CuePoint, u32),
  extra: optional(rest, bytes(rest)),
});

/** An entry of an `INFO` list. Writers differ in code page and NULs, so `text` has every byte, as Latin-1. */
export const Info = /* @__PURE__ */ aligned(
  2,
  struct({
    id: FourCC,
    size: u32,
    text: string(ref("size"), { encoding: "latin1" }),
  }),
  { optionalAtEnd: true },
);

/** The `LIST` chunk. A list of any type but `INFO` is kept as bytes. */
export const List = /* @__PURE__ */ union(
  FourCC,
  { INFO: ["INFO", array(Info, rest)] },
  { fallback: bytes(rest) },
);
