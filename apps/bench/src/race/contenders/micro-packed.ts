import * as P from "micro-packed";
import type { Contender } from "../contender.ts";
import { type FieldType, fieldsOf, type Kind, kinds, tagOf } from "../itch-layouts.ts";
import { FLOATS, FRAME_SIZE, type Frame as FrameValue, STACK_FRAMES } from "../workloads.ts";

const Share = P.struct({
  channelId: P.U32LE,
  sequenceNumber: P.U32LE,
  jobId: P.U32LE,
  nonce: P.U32LE,
  ntime: P.U32LE,
  version: P.U32LE,
});

const Setup = P.struct({
  protocol: P.U8,
  minVersion: P.U16LE,
  maxVersion: P.U16LE,
  flags: P.U32LE,
  endpointHost: P.string(P.U8),
  endpointPort: P.U16LE,
  vendor: P.string(P.U8),
  hardwareVersion: P.string(P.U8),
  firmware: P.string(P.U8),
  deviceId: P.string(P.U8),
});

const Ipv4 = P.struct({
  head: P.struct({ version: P.bits(4), headerLength: P.bits(4), dscp: P.bits(6), ecn: P.bits(2) }),
  totalLength: P.U16BE,
  identification: P.U16BE,
  fragment: P.struct({ flags: P.bits(3), offset: P.bits(13) }),
  ttl: P.U8,
  protocol: P.U8,
  checksum: P.U16BE,
  source: P.U32BE,
  destination: P.U32BE,
});

const Frames = P.array(
  null,
  P.struct({ extensionType: P.U16LE, msgType: P.U8, payload: P.prefix(P.int(3, true), Share) }),
);

const alpha = (length: number) =>
  P.apply(P.string(length), {
    encode: (padded: string) => padded.trimEnd(),
    decode: (text: string) => text.padEnd(length),
  });

const itchTypes = {
  u16: P.U16BE,
  u32: P.U32BE,
  u48: P.int(6),
  u64: P.U64BE,
  alpha1: P.string(1),
  alpha2: alpha(2),
  alpha4: alpha(4),
  alpha8: alpha(8),
} as Record<FieldType, P.CoderType<unknown>>;

const body = (kind: Kind) => Object.fromEntries(fieldsOf(kind, itchTypes));

const Message = P.mappedTag(
  P.U8,
  Object.fromEntries(kinds.map((kind) => [kind, [tagOf(kind), P.struct(body(kind))]])),
);

const floats = (item: P.CoderType<number>) => ({
  ...P.array(FLOATS, item),
  native: (value: Float32Array) => Array.from(value),
});

const stack = new Uint8Array(STACK_FRAMES * FRAME_SIZE);

export const contender: Contender = {
  share: Share,
  order: P.struct({ messageType: P.string(1), ...body("AddOrder") }),
  setup: Setup,
  ipv4: Ipv4,
  vertices: P.array(P.U32LE, P.struct({ x: P.F32LE, y: P.F32LE, z: P.F32LE })),
  f32le: floats(P.F32LE),
  f32be: floats(P.F32BE),
  itch: {
    ...P.array(null, P.prefix(P.U16BE, Message)),
    native: (messages) => messages.map(({ kind, value }) => ({ TAG: kind, data: value })),
  },
  // The library can't write in place, so its result is copied there.
  stack: {
    encode: (frames: FrameValue[]) => stack.set(Frames.encode(frames)),
    written: () => stack,
  },
  heap: Frames,
};
