import { deserialize, type Item, type Layout, serialize } from "binary-layout";
import type { Contender } from "../contender.ts";
import { type FieldType, fieldsOf, type Kind, kinds, tagOf } from "../itch-layouts.ts";
import { FLOATS, FRAME_SIZE, type Frame as FrameValue, STACK_FRAMES } from "../workloads.ts";
import { fragmentBits, headBits } from "./ipv4-bits.ts";

const big = <const Size extends number>(size: Size) => ({ binary: "uint", size }) as const;
const little = <const Size extends number>(size: Size) =>
  ({ ...big(size), endianness: "little" }) as const;

const [decoder, encoder] = [new TextDecoder(), new TextEncoder()];
const utf8 = {
  to: (bytes: Uint8Array) => decoder.decode(bytes),
  from: (value: string) => encoder.encode(value),
};
const text = { binary: "bytes", lengthSize: 1, custom: utf8 } as const;

/** The library has no floats, and advises a conversion. */
const scratch = new DataView(new ArrayBuffer(4));
const floatBits = {
  to(bits: number) {
    scratch.setUint32(0, bits);
    return scratch.getFloat32(0);
  },
  from(value: number) {
    scratch.setFloat32(0, value);
    return scratch.getUint32(0);
  },
};
const f32le = { ...little(4), custom: floatBits } as const;
const f32be = { ...big(4), custom: floatBits } as const;

const Share = [
  { name: "channelId", ...little(4) },
  { name: "sequenceNumber", ...little(4) },
  { name: "jobId", ...little(4) },
  { name: "nonce", ...little(4) },
  { name: "ntime", ...little(4) },
  { name: "version", ...little(4) },
] as const;

const Setup = [
  { name: "protocol", ...little(1) },
  { name: "minVersion", ...little(2) },
  { name: "maxVersion", ...little(2) },
  { name: "flags", ...little(4) },
  { name: "endpointHost", ...text },
  { name: "endpointPort", ...little(2) },
  { name: "vendor", ...text },
  { name: "hardwareVersion", ...text },
  { name: "firmware", ...text },
  { name: "deviceId", ...text },
] as const;

const Ipv4 = [
  { name: "head", ...big(2), custom: headBits },
  { name: "totalLength", ...big(2) },
  { name: "identification", ...big(2) },
  { name: "fragment", ...big(2), custom: fragmentBits },
  { name: "ttl", ...big(1) },
  { name: "protocol", ...big(1) },
  { name: "checksum", ...big(2) },
  { name: "source", ...big(4) },
  { name: "destination", ...big(4) },
] as const;

const Vertex = [
  { name: "x", ...f32le },
  { name: "y", ...f32le },
  { name: "z", ...f32le },
] as const;

const Frames = {
  binary: "array",
  layout: [
    { name: "extensionType", ...little(2) },
    { name: "msgType", ...little(1) },
    { name: "payload", binary: "bytes", lengthSize: 3, lengthEndianness: "little", layout: Share },
  ],
} as const;

const alpha = (size: number): Item => ({
  binary: "bytes",
  size,
  custom: {
    to: (bytes: Uint8Array) => utf8.to(bytes).trimEnd(),
    from: (value: string) => utf8.from(value.padEnd(size)),
  },
});

const itchTypes: Record<FieldType, Item> = {
  u16: big(2),
  u32: big(4),
  u48: big(6),
  u64: big(8),
  alpha1: { binary: "bytes", size: 1, custom: utf8 },
  alpha2: alpha(2),
  alpha4: alpha(4),
  alpha8: alpha(8),
};

const body = (kind: Kind) => fieldsOf(kind, itchTypes).map(([name, item]) => ({ name, ...item }));

const Message = {
  binary: "switch",
  idSize: 1,
  idTag: "kind",
  layouts: kinds.map((kind) => [[tagOf(kind), kind], body(kind)]),
} as unknown as Item;

// Called loosely, because the library's types recurse without end on a layout that is not a literal.
const read: (layout: Layout, bytes: Uint8Array) => unknown = deserialize as never;
const write: (layout: Layout, value: unknown, target?: Uint8Array) => unknown = serialize as never;

const both = (layout: Layout) => ({
  decode: (bytes: Uint8Array) => read(layout, bytes),
  encode: (value: unknown) => write(layout, value),
});

const floats = (layout: Item) => ({
  ...both({ binary: "array", length: FLOATS, layout }),
  native: (value: Float32Array) => Array.from(value),
});

const stack = new Uint8Array(STACK_FRAMES * FRAME_SIZE);

export const contender: Contender = {
  share: both(Share),
  order: both([{ name: "messageType", ...itchTypes.alpha1 }, ...body("AddOrder")]),
  setup: both(Setup),
  ipv4: both(Ipv4),
  vertices: both({ binary: "array", lengthSize: 4, lengthEndianness: "little", layout: Vertex }),
  f32le: floats(f32le),
  f32be: floats(f32be),
  itch: {
    ...both({ binary: "array", layout: { binary: "bytes", lengthSize: 2, layout: Message } }),
    native: (messages) => messages.map(({ kind, value }) => ({ kind, ...value })),
  },
  stack: { encode: (frames: FrameValue[]) => write(Frames, frames, stack), written: () => stack },
  heap: both(Frames),
};
