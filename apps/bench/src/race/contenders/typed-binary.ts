import bin, {
  type AnySchema,
  BufferReader,
  BufferWriter,
  type IMeasurer,
  type ISerialInput,
  type ISerialOutput,
  Measurer,
  Schema,
} from "typed-binary";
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

interface Parts<Value> {
  read(input: ISerialInput): Value;
  write(output: ISerialOutput, value: Value): void;
  size(value: Value): number;
}

/** The library's way to add a type is to extend `Schema`. */
class Custom<Value> extends Schema<unknown> {
  constructor(private readonly parts: Parts<Value>) {
    super();
  }
  read(input: ISerialInput): Value {
    return this.parts.read(input);
  }
  write(output: ISerialOutput, value: Value): void {
    this.parts.write(output, value);
  }
  measure(value: Value, measurer: IMeasurer = new Measurer()): IMeasurer {
    return measurer.add(this.parts.size(value));
  }
}

const bits = <Value>({ to, from }: Conversion<number, Value>) =>
  new Custom<Value>({
    read: (input) => to(input.readUint16()),
    write: (output, value) => output.writeUint16(from(value)),
    size: () => 2,
  });

const u48be = new Custom<number>({
  read: (input) => input.readUint16() * 2 ** 32 + input.readUint32(),
  write(output, value) {
    output.writeUint16(Math.floor(value / 2 ** 32));
    output.writeUint32(value >>> 0);
  },
  size: () => 6,
});

const u64be = new Custom<bigint>({
  read: (input) => (BigInt(input.readUint32()) << 32n) | BigInt(input.readUint32()),
  write(output, value) {
    output.writeUint32(Number(value >> 32n));
    output.writeUint32(Number(value & 0xffff_ffffn));
  },
  size: () => 8,
});

/** Its own `string` ends in a NUL. This one is built on `chars`, and is spared UTF-8. */
const text = new Custom<string>({
  read: (input) => bin.chars(input.readUint8()).read(input),
  write(output, value) {
    output.writeUint8(value.length);
    bin.chars(value.length).write(output, value);
  },
  size: (value) => 1 + value.length,
});

function alpha(length: number): AnySchema {
  const chars = bin.chars(length);
  return new Custom<string>({
    read: (input) => chars.read(input).trimEnd(),
    write: (output, value) => chars.write(output, value.padEnd(length)),
    size: () => length,
  });
}

const { u8, u16, u32, f32 } = bin;

const Share = bin.object({
  channelId: u32,
  sequenceNumber: u32,
  jobId: u32,
  nonce: u32,
  ntime: u32,
  version: u32,
});

const Setup = bin.object({
  protocol: u8,
  minVersion: u16,
  maxVersion: u16,
  flags: u32,
  endpointHost: text,
  endpointPort: u16,
  vendor: text,
  hardwareVersion: text,
  firmware: text,
  deviceId: text,
});

const Ipv4 = bin.object({
  head: bits(headBits),
  totalLength: u16,
  identification: u16,
  fragment: bits(fragmentBits),
  ttl: u8,
  protocol: u8,
  checksum: u16,
  source: u32,
  destination: u32,
});

const Frame: AnySchema = bin.object({
  extensionType: u16,
  msgType: u8,
  lengthLow: u16,
  lengthHigh: u8,
  payload: Share,
});

const itchTypes: Record<FieldType, AnySchema> = {
  u16,
  u32,
  u48: u48be,
  u64: u64be,
  alpha1: bin.chars(1),
  alpha2: alpha(2),
  alpha4: alpha(4),
  alpha8: alpha(8),
};

const body = (kind: Kind) => Object.fromEntries(fieldsOf(kind, itchTypes));

const ItchRecord = bin.object({
  length: u16,
  message: bin.genericEnum(
    {},
    Object.fromEntries(kinds.map((kind) => [tagOf(kind), bin.object(body(kind))])),
  ),
});

type Endianness = "little" | "big";

const both = (schema: AnySchema, endianness: Endianness) => ({
  decode: (bytes: Uint8Array) => schema.read(new BufferReader(bytes.buffer, { endianness })),
  encode(value: unknown) {
    const buffer = new ArrayBuffer(schema.measure(value).size);
    schema.write(new BufferWriter(buffer, { endianness }), value);
    return new Uint8Array(buffer);
  },
});

/** Records up to the end of the input, for which the library has no schema. */
const all = (schema: AnySchema, endianness: Endianness) => ({
  decode(bytes: Uint8Array) {
    const reader = new BufferReader(bytes.buffer, { endianness });
    const values = [];
    while (reader.currentByteOffset < bytes.length) values.push(schema.read(reader));
    return values;
  },
  encode: (values: unknown[]) =>
    both(bin.arrayOf(schema, values.length), endianness).encode(values),
});

/** The library has no length prefix for an object, so the length is given to it as fields. */
const withLengths = (frames: FrameValue[]) =>
  frames.map((frame) => ({ lengthLow: SHARE_SIZE, lengthHigh: 0, ...frame }));

const stack = new Uint8Array(STACK_FRAMES * FRAME_SIZE);
const stackWriter = new BufferWriter(stack.buffer, { endianness: "little" });

export const contender: Contender = {
  share: both(Share, "little"),
  order: both(bin.object({ messageType: bin.chars(1), ...body("AddOrder") }), "big"),
  setup: both(Setup, "little"),
  ipv4: both(Ipv4, "big"),
  vertices: both(bin.dynamicArrayOf(bin.object({ x: f32, y: f32, z: f32 })), "little"),
  f32le: both(bin.f32Array(FLOATS), "little"),
  f32be: both(bin.f32Array(FLOATS), "big"),
  itch: {
    ...all(ItchRecord, "big"),
    native: (messages) =>
      messages.map(({ kind, value }) => ({
        length: sizeOf(kind),
        message: { type: tagOf(kind), ...value },
      })),
  },
  stack: {
    encode(frames: unknown[]) {
      stackWriter.seekTo(0);
      for (const frame of frames) Frame.write(stackWriter, frame);
    },
    written: () => stack,
    native: withLengths,
  },
  heap: { ...all(Frame, "little"), native: withLengths },
};
