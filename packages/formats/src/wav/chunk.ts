import {
  aligned,
  array,
  type ByteOrder,
  bytes,
  computed,
  constant,
  enumOf,
  type Infer,
  ref,
  rest,
  sized,
  struct,
  u32,
  union,
} from "@bytefit/core";
import { ordered } from "@bytefit/endian";
import { Format } from "./format.ts";
import { Cue, Fact, List } from "./metadata.ts";
import { FourCC } from "./riff.ts";

const ChunkData = /* @__PURE__ */ union(
  ref("id"),
  {
    fmt: ["fmt ", Format],
    fact: ["fact", Fact],
    cue: ["cue ", Cue],
    LIST: ["LIST", List],
    data: ["data", bytes(rest)],
  },
  { fallback: bytes(rest) },
);

/** A chunk, with its `data` as `{ kind, value }`. `encode` works out the ID, size and pad byte. */
export const Chunk = /* @__PURE__ */ aligned(
  2,
  struct({
    id: FourCC,
    size: u32,
    data: sized(ref("size"), ChunkData),
  }),
  { optionalAtEnd: true },
);
export type Chunk = Infer<typeof Chunk>;

const Chunks = /* @__PURE__ */ array(Chunk, rest);

// Writers often get the RIFF size wrong, so it is worked out for encoding and bounds no decoding.
const RiffSize = /* @__PURE__ */ computed(
  u32,
  ({ chunks }) => FourCC.size + Chunks.sizeOf(chunks, { order: "little" }),
);

/** A WAVE file, little-endian (RIFF) or big-endian (RIFX). Its chunks run to the end of the input. */
export const Wav = /* @__PURE__ */ struct({
  order: enumOf(FourCC, { little: "RIFF", big: "RIFX" }),
  size: ordered(ref("order"), (order: ByteOrder) => order, RiffSize),
  formType: constant(FourCC, "WAVE"),
  chunks: ordered(ref("order"), (order: ByteOrder) => order, Chunks),
});
export type Wav = Infer<typeof Wav>;
