// The bytes that every contender is held to, made with Node's Buffer and with no care for speed.
import {
  type FieldType,
  fieldSizes,
  type ItchMessage,
  type Kind,
  kinds,
  type Layout,
  layouts,
  tagOf,
} from "./itch-layouts.ts";
import type { Frame, Ipv4, Order, Setup, Share, Vertex } from "./workloads.ts";

const join = (parts: Uint8Array[]) => new Uint8Array(Buffer.concat(parts));

function big(size: number, value: number | bigint): Buffer {
  return Buffer.from(value.toString(16).padStart(size * 2, "0"), "hex");
}

const little = (size: number, value: number) => big(size, value).reverse();

export function share(value: Share): Uint8Array {
  return join(Object.values(value).map((field) => little(4, field)));
}

export function frames(values: Frame[]): Uint8Array {
  return join(
    values.flatMap(({ extensionType, msgType, payload }) => [
      little(2, extensionType),
      little(1, msgType),
      little(3, share(payload).length),
      share(payload),
    ]),
  );
}

export function setup(value: Setup): Uint8Array {
  const text = (field: string) => join([little(1, Buffer.byteLength(field)), Buffer.from(field)]);
  return join([
    little(1, value.protocol),
    little(2, value.minVersion),
    little(2, value.maxVersion),
    little(4, value.flags),
    text(value.endpointHost),
    little(2, value.endpointPort),
    ...[value.vendor, value.hardwareVersion, value.firmware, value.deviceId].map(text),
  ]);
}

export function ipv4({ head, fragment, ...value }: Ipv4): Uint8Array {
  return join([
    big(1, head.version * 16 + head.headerLength),
    big(1, head.dscp * 4 + head.ecn),
    big(2, value.totalLength),
    big(2, value.identification),
    big(2, fragment.flags * 8192 + fragment.offset),
    big(1, value.ttl),
    big(1, value.protocol),
    big(2, value.checksum),
    big(4, value.source),
    big(4, value.destination),
  ]);
}

export function floats(values: Float32Array, order: "LE" | "BE"): Uint8Array {
  const bytes = Buffer.alloc(values.length * 4);
  const write = bytes[`writeFloat${order}`];
  for (const [index, value] of values.entries()) write.call(bytes, value, index * 4);
  return new Uint8Array(bytes);
}

export function vertices(values: Vertex[]): Uint8Array {
  const coordinates = new Float32Array(values.flatMap(({ x, y, z }) => [x, y, z]));
  return join([little(4, values.length), floats(coordinates, "LE")]);
}

function itchMessage({ kind, value }: ItchMessage): Uint8Array {
  const layout: Layout = layouts[kind][1];
  const fields = Object.entries(layout).map(([name, type]) => {
    const field: string | number | bigint = Reflect.get(value, name);
    const size = fieldSizes[type];
    return typeof field === "string" ? Buffer.from(field.padEnd(size)) : big(size, field);
  });
  return join([big(1, tagOf(kind)), ...fields]);
}

export function order(value: Order): Uint8Array {
  return itchMessage({ kind: "AddOrder", value });
}

export function itch(values: ItchMessage[]): Uint8Array {
  return join(values.map(itchMessage).flatMap((bytes) => [big(2, bytes.length), bytes]));
}

/** Parsing gives an object the layout in memory of a literal, which adding keys does not. */
const blanks = Object.fromEntries(
  kinds.map((kind) => [kind, JSON.stringify(layouts[kind][1], (key, as) => (key ? null : as))]),
) as Record<Kind, string>;

/** A message whose fields are taken from `field`, in order. */
export function makeItchMessage(kind: Kind, field: (type: FieldType) => unknown): ItchMessage {
  const value = JSON.parse(blanks[kind]);
  for (const [name, type] of Object.entries(layouts[kind][1])) value[name] = field(type);
  return { kind, value };
}

export function readItch(file: Buffer): ItchMessage[] {
  const messages: ItchMessage[] = [];
  for (let start = 0; start < file.length; start += 2 + file.readUint16BE(start)) {
    const kind = kinds.find((each) => tagOf(each) === file[start + 2]);
    if (!kind) throw new Error(`The ITCH message at byte ${start} is not of a type in the race`);
    let at = start + 3;
    messages.push(
      makeItchMessage(kind, (type) => {
        const bytes = file.subarray(at, (at += fieldSizes[type]));
        if (type === "alpha1") return bytes.toString();
        if (type.startsWith("alpha")) return bytes.toString().trimEnd();
        return type === "u64" ? bytes.readBigUint64BE() : bytes.readUintBE(0, bytes.length);
      }),
    );
  }
  return messages;
}
