import {
  addCodecSizePrefix,
  type Codec,
  createCodec,
  Endian,
  type FixedSizeCodec,
  fixCodecSize,
  getArrayCodec,
  getF32Codec,
  getStructCodec,
  getU8Codec,
  getU16Codec,
  getU32Codec,
  getU64Codec,
  getUnionCodec,
  getUtf8Codec,
  transformCodec,
} from "@solana/codecs";
import type { Contender } from "../contender.ts";
import { type FieldType, fieldsOf, kinds, tagOf } from "../itch-layouts.ts";
import { FLOATS, FRAME_SIZE, type Frame as FrameValue, STACK_FRAMES } from "../workloads.ts";
import { fragmentBits, headBits } from "./ipv4-bits.ts";

const big = { endian: Endian.Big };
const [u8, u16, u32, f32] = [getU8Codec(), getU16Codec(), getU32Codec(), getF32Codec()];
const [u16be, u32be] = [getU16Codec(big), getU32Codec(big)];
const text = addCodecSizePrefix(getUtf8Codec(), u8);

const u24 = createCodec({
  fixedSize: 3,
  read: (bytes, at) => [
    (bytes[at] ?? 0) | ((bytes[at + 1] ?? 0) << 8) | ((bytes[at + 2] ?? 0) << 16),
    at + 3,
  ],
  write(value: number | bigint, bytes, at) {
    for (let n = 0; n < 3; n++) bytes[at + n] = Number(value) >> (8 * n);
    return at + 3;
  },
}) satisfies FixedSizeCodec<number | bigint, number>;

const u48be = createCodec({
  fixedSize: 6,
  read: (bytes, at) => [u16be.read(bytes, at)[0] * 2 ** 32 + u32be.read(bytes, at + 2)[0], at + 6],
  write: (value: number, bytes, at) =>
    u32be.write(value >>> 0, bytes, u16be.write(Math.floor(value / 2 ** 32), bytes, at)),
});

const Share = getStructCodec([
  ["channelId", u32],
  ["sequenceNumber", u32],
  ["jobId", u32],
  ["nonce", u32],
  ["ntime", u32],
  ["version", u32],
]);

const Setup = getStructCodec([
  ["protocol", u8],
  ["minVersion", u16],
  ["maxVersion", u16],
  ["flags", u32],
  ["endpointHost", text],
  ["endpointPort", u16],
  ["vendor", text],
  ["hardwareVersion", text],
  ["firmware", text],
  ["deviceId", text],
]);

const Ipv4 = getStructCodec([
  ["head", transformCodec(u16be, headBits.from, headBits.to)],
  ["totalLength", u16be],
  ["identification", u16be],
  ["fragment", transformCodec(u16be, fragmentBits.from, fragmentBits.to)],
  ["ttl", u8],
  ["protocol", u8],
  ["checksum", u16be],
  ["source", u32be],
  ["destination", u32be],
]);

const Vertex = getStructCodec([
  ["x", f32],
  ["y", f32],
  ["z", f32],
]);

const Frame = getStructCodec([
  ["extensionType", u16],
  ["msgType", u8],
  ["payload", addCodecSizePrefix(Share, u24)],
]);

const alpha = (length: number) =>
  transformCodec(
    fixCodecSize(getUtf8Codec(), length),
    (value: string) => value.padEnd(length),
    (padded) => padded.trimEnd(),
  );

const itchTypes = {
  u16: u16be,
  u32: u32be,
  u48: u48be,
  u64: getU64Codec(big),
  alpha1: fixCodecSize(getUtf8Codec(), 1),
  alpha2: alpha(2),
  alpha4: alpha(4),
  alpha8: alpha(8),
} as Record<FieldType, Codec<unknown>>;

// The discriminated union numbers its variants from 0, so letters need the general one.
const tags = kinds.map(tagOf);
const Message = getUnionCodec(
  kinds.map((kind) => getStructCodec([["tag", u8], ...fieldsOf(kind, itchTypes)])),
  ({ tag }) => tags.indexOf(tag as number),
  (bytes, at) => tags.indexOf(bytes[at] ?? 0),
);

const floats = (endian: Endian) => ({
  ...getArrayCodec(getF32Codec({ endian }), { size: FLOATS }),
  native: (value: Float32Array) => Array.from(value),
});

const stack = new Uint8Array(STACK_FRAMES * FRAME_SIZE);

export const contender: Contender = {
  share: Share,
  order: getStructCodec([["messageType", itchTypes.alpha1], ...fieldsOf("AddOrder", itchTypes)]),
  setup: Setup,
  ipv4: Ipv4,
  vertices: getArrayCodec(Vertex),
  f32le: floats(Endian.Little),
  f32be: floats(Endian.Big),
  itch: {
    ...getArrayCodec(addCodecSizePrefix(Message, u16be), { size: "remainder" }),
    native: (messages) => messages.map(({ kind, value }) => ({ tag: tagOf(kind), ...value })),
  },
  stack: {
    encode(frames: FrameValue[]) {
      let at = 0;
      for (const frame of frames) at = Frame.write(frame, stack, at);
    },
    written: () => stack,
  },
  heap: getArrayCodec(Frame, { size: "remainder" }),
};
