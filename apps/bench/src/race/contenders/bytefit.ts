import {
  array,
  bitfield,
  f32,
  Reader,
  rest,
  sized,
  string,
  struct,
  typedArray,
  u8,
  u16,
  u24,
  u32,
} from "@bytefit/core";
import { be, le } from "@bytefit/endian";
import { AddOrder, FileRecord } from "@bytefit/formats/itch";
import { HeapWriter } from "@bytefit/heap-writer";
import { StackWriter } from "@bytefit/stack-writer";
import type { Contender } from "../contender.ts";
import { FRAME_SIZE, type Frame as FrameValue, STACK_FRAMES } from "../workloads.ts";

const Share = le(
  struct({ channelId: u32, sequenceNumber: u32, jobId: u32, nonce: u32, ntime: u32, version: u32 }),
);

const Setup = le(
  struct({
    protocol: u8,
    minVersion: u16,
    maxVersion: u16,
    flags: u32,
    endpointHost: string(u8),
    endpointPort: u16,
    vendor: string(u8),
    hardwareVersion: string(u8),
    firmware: string(u8),
    deviceId: string(u8),
  }),
);

const Ipv4 = be(
  struct({
    head: bitfield(u16, { version: 4, headerLength: 4, dscp: 6, ecn: 2 }),
    totalLength: u16,
    identification: u16,
    fragment: bitfield(u16, { flags: 3, offset: 13 }),
    ttl: u8,
    protocol: u8,
    checksum: u16,
    source: u32,
    destination: u32,
  }),
);

const Frame = le(struct({ extensionType: u16, msgType: u8, payload: sized(u24, Share) }));

const stack = new StackWriter(STACK_FRAMES * FRAME_SIZE);

export const contender: Contender = {
  share: Share,
  order: AddOrder,
  setup: Setup,
  ipv4: Ipv4,
  vertices: le(array(struct({ x: f32, y: f32, z: f32 }), u32)),
  f32le: le(typedArray(f32, rest)),
  f32be: be(typedArray(f32, rest)),
  itch: array(FileRecord, rest),
  stack: {
    encode(frames: FrameValue[]) {
      stack.reset();
      for (const frame of frames) stack.write(Frame, frame);
    },
    written: () => stack.bytes(),
  },
  heap: {
    decode(bytes) {
      const reader = new Reader(bytes);
      const frames = [];
      while (reader.hasMore) frames.push(reader.read(Frame));
      return frames;
    },
    encode(frames: FrameValue[]) {
      const writer = new HeapWriter();
      for (const frame of frames) writer.write(Frame, frame);
      return writer.bytes();
    },
  },
};
