import * as r from "restructure";
import type { Contender } from "../contender.ts";
import { type FieldType, fieldsOf, type Kind, kinds, sizeOf, tagOf } from "../itch-layouts.ts";
import {
  FLOATS,
  FRAME_SIZE,
  type Frame as FrameValue,
  SHARE_SIZE,
  STACK_FRAMES,
} from "../workloads.ts";
import { type Conversion, fragmentBits, headBits } from "./ipv4-bits.ts";

function converted<Wire, Value>(type: r.Type<Wire>, as: Conversion<Wire, Value>): r.Type<Value> {
  return {
    decode: (stream) => as.to(type.decode(stream)),
    encode: (stream, value) => type.encode(stream, as.from(value)),
    size: () => type.size(),
  };
}

const uint48be: r.Type<number> = {
  decode: (stream) => stream.readUInt16BE() * 2 ** 32 + stream.readUInt32BE(),
  encode(stream, value) {
    stream.writeUInt16BE(Math.floor(value / 2 ** 32));
    stream.writeUInt32BE(value >>> 0);
  },
  size: () => 6,
};

const uint64be: r.Type<bigint> = {
  decode: (stream) => (BigInt(stream.readUInt32BE()) << 32n) | BigInt(stream.readUInt32BE()),
  encode(stream, value) {
    stream.writeUInt32BE(Number(value >> 32n));
    stream.writeUInt32BE(Number(value & 0xffff_ffffn));
  },
  size: () => 8,
};

const text = new r.String(r.uint8, "utf8");

const Share = new r.Struct({
  channelId: r.uint32le,
  sequenceNumber: r.uint32le,
  jobId: r.uint32le,
  nonce: r.uint32le,
  ntime: r.uint32le,
  version: r.uint32le,
});

const Setup = new r.Struct({
  protocol: r.uint8,
  minVersion: r.uint16le,
  maxVersion: r.uint16le,
  flags: r.uint32le,
  endpointHost: text,
  endpointPort: r.uint16le,
  vendor: text,
  hardwareVersion: text,
  firmware: text,
  deviceId: text,
});

const Ipv4 = new r.Struct({
  head: converted(r.uint16be, headBits),
  totalLength: r.uint16be,
  identification: r.uint16be,
  fragment: converted(r.uint16be, fragmentBits),
  ttl: r.uint8,
  protocol: r.uint8,
  checksum: r.uint16be,
  source: r.uint32be,
  destination: r.uint32be,
});

const Vertex = new r.Struct({ x: r.floatle, y: r.floatle, z: r.floatle });

const Frame = new r.Struct({
  extensionType: r.uint16le,
  msgType: r.uint8,
  length: r.uint24le,
  payload: Share,
});

const alpha = (length: number) =>
  converted<string, string>(new r.String(length, "ascii"), {
    to: (padded) => padded.trimEnd(),
    from: (value) => value.padEnd(length),
  });

const itchTypes: Record<FieldType, r.Type> = {
  u16: r.uint16be,
  u32: r.uint32be,
  u48: uint48be,
  u64: uint64be,
  alpha1: new r.String(1, "ascii"),
  alpha2: alpha(2),
  alpha4: alpha(4),
  alpha8: alpha(8),
};

const body = (kind: Kind) => Object.fromEntries(fieldsOf(kind, itchTypes));

const ItchRecord = new r.Struct({
  length: r.uint16be,
  message: new r.VersionedStruct(
    r.uint8,
    Object.fromEntries(kinds.map((kind) => [tagOf(kind), body(kind)])),
  ),
});

const both = (type: r.Base) => ({
  decode: (bytes: Uint8Array) => type.fromBuffer(bytes),
  encode: (value: unknown) => type.toBuffer(value),
});

const floats = (item: r.Type) => ({
  ...both(new r.Array(item, FLOATS)),
  native: (value: Float32Array) => Array.from(value),
});

/** The library has no length prefix for a struct, so the length is given to it as a field. */
const withLengths = (frames: FrameValue[]) =>
  frames.map((frame) => ({ length: SHARE_SIZE, ...frame }));

const stack = new Uint8Array(STACK_FRAMES * FRAME_SIZE);

export const contender: Contender = {
  share: both(Share),
  order: both(new r.Struct({ messageType: itchTypes.alpha1, ...body("AddOrder") })),
  setup: both(Setup),
  ipv4: both(Ipv4),
  vertices: both(new r.Array(Vertex, r.uint32le)),
  f32le: floats(r.floatle),
  f32be: floats(r.floatbe),
  itch: {
    ...both(new r.Array(ItchRecord)),
    native: (messages) =>
      messages.map(({ kind, value }) => ({
        length: sizeOf(kind),
        message: { version: tagOf(kind), ...value },
      })),
  },
  stack: {
    encode(frames: unknown[]) {
      const stream = new r.EncodeStream(stack);
      for (const frame of frames) Frame.encode(stream, frame);
    },
    written: () => stack,
    native: withLengths,
  },
  heap: { ...both(new r.Array(Frame)), native: withLengths },
};
