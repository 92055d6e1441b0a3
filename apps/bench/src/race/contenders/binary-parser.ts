import { Parser } from "binary-parser";
import type { Contender } from "../contender.ts";
import { type FieldType, fieldsOf, type Kind, kinds, sizeOf, tagOf } from "../itch-layouts.ts";
import { FLOATS, SHARE_SIZE } from "../workloads.ts";

const little = () => new Parser().endianness("little");

const Share = little()
  .uint32("channelId")
  .uint32("sequenceNumber")
  .uint32("jobId")
  .uint32("nonce")
  .uint32("ntime")
  .uint32("version");

const Setup = little()
  .uint8("protocol")
  .uint16("minVersion")
  .uint16("maxVersion")
  .uint32("flags")
  .uint8("hostLength")
  .string("endpointHost", { length: "hostLength" })
  .uint16("endpointPort")
  .uint8("vendorLength")
  .string("vendor", { length: "vendorLength" })
  .uint8("hardwareLength")
  .string("hardwareVersion", { length: "hardwareLength" })
  .uint8("firmwareLength")
  .string("firmware", { length: "firmwareLength" })
  .uint8("deviceLength")
  .string("deviceId", { length: "deviceLength" });

const Ipv4 = new Parser()
  .bit4("version")
  .bit4("headerLength")
  .bit6("dscp")
  .bit2("ecn")
  .uint16("totalLength")
  .uint16("identification")
  .bit3("flags")
  .bit13("offset")
  .uint8("ttl")
  .uint8("protocol")
  .uint16("checksum")
  .uint32("source")
  .uint32("destination");

const Vertices = little()
  .uint32("count")
  .array("items", { type: little().floatle("x").floatle("y").floatle("z"), length: "count" });

const Frame = little()
  .uint16("extensionType")
  .uint8("msgType")
  .uint16("lengthLow")
  .uint8("lengthHigh")
  .nest("payload", { type: Share });

type AddField = (parser: Parser, name: string) => Parser;

const alpha =
  (length: number): AddField =>
  (parser, name) =>
    parser.string(name, { length, formatter: (text: string) => text.trimEnd() });

const itchTypes: Record<FieldType, AddField> = {
  u16: (parser, name) => parser.uint16(name),
  u32: (parser, name) => parser.uint32(name),
  u48: (parser, name) =>
    parser.nest(name, {
      type: new Parser().uint16("high").uint32("low"),
      formatter: ({ high, low }: { high: number; low: number }) => high * 2 ** 32 + low,
    }),
  u64: (parser, name) => parser.uint64(name),
  alpha1: (parser, name) => parser.string(name, { length: 1 }),
  alpha2: alpha(2),
  alpha4: alpha(4),
  alpha8: alpha(8),
};

const withBody = (start: Parser, kind: Kind) =>
  fieldsOf(kind, itchTypes).reduce((parser, [name, add]) => add(parser, name), start);

const ItchRecord = new Parser()
  .uint16("length")
  .uint8("tag")
  .choice("value", {
    tag: "tag",
    choices: Object.fromEntries(kinds.map((kind) => [tagOf(kind), withBody(new Parser(), kind)])),
  });

const all = (type: Parser) => new Parser().array("items", { type, readUntil: "eof" });

/** The library only decodes. */
const decoder = (parser: Parser) => ({ decode: (bytes: Uint8Array) => parser.parse(bytes) });

const floats = (type: string) => ({
  ...decoder(new Parser().array("items", { type, length: FLOATS })),
  native: (value: Float32Array) => ({ items: Array.from(value) }),
});

export const contender: Contender = {
  share: decoder(Share),
  order: decoder(withBody(new Parser().string("messageType", { length: 1 }), "AddOrder")),
  setup: {
    ...decoder(Setup),
    native: (value) => ({
      ...value,
      hostLength: value.endpointHost.length,
      vendorLength: value.vendor.length,
      hardwareLength: value.hardwareVersion.length,
      firmwareLength: value.firmware.length,
      deviceLength: value.deviceId.length,
    }),
  },
  ipv4: {
    ...decoder(Ipv4),
    native: ({ head, fragment, ...others }) => ({ ...head, ...fragment, ...others }),
  },
  vertices: { ...decoder(Vertices), native: (items) => ({ count: items.length, items }) },
  f32le: floats("floatle"),
  f32be: floats("floatbe"),
  itch: {
    ...decoder(all(ItchRecord)),
    native: (messages) => ({
      items: messages.map(({ kind, value }) => ({ length: sizeOf(kind), tag: tagOf(kind), value })),
    }),
  },
  stack: {},
  heap: {
    ...decoder(all(Frame)),
    native: (frames) => ({
      items: frames.map((frame) => ({ ...frame, lengthLow: SHARE_SIZE, lengthHigh: 0 })),
    }),
  },
};
