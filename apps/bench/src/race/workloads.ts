import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checkout } from "../paths.ts";
import { pick, type Random, seeded, times } from "../random.ts";
import { type Body, fieldSizes, type ItchMessage, type Kind, kinds } from "./itch-layouts.ts";
import * as reference from "./reference.ts";

export type Share = ReturnType<typeof share>;
export type Order = { messageType: "A" } & Body<"AddOrder">;
export type Setup = ReturnType<typeof setup>;
export type Ipv4 = ReturnType<typeof ipv4>;
export type Vertex = ReturnType<typeof vertex>;
export type Frame = ReturnType<typeof frame>;

export interface Values {
  share: Share;
  order: Order;
  setup: Setup;
  ipv4: Ipv4;
  vertices: Vertex[];
  f32le: Float32Array;
  f32be: Float32Array;
  itch: ItchMessage[];
  stack: Frame[];
  heap: Frame[];
}

export type WorkloadName = keyof Values;
export type Direction = "decode" | "encode";

export interface Example<Value> {
  value: Value;
  bytes: Uint8Array;
}

interface Workload<Value> {
  describe(): string;
  /** A power of two of them. `tenth` asks a workload that scales for a tenth of the data. */
  examples(tenth: boolean): Example<Value>[];
  scales: boolean;
  directions?: Direction[];
}

export const FLOATS = 1_000_000;
export const SHARE_SIZE = 24;
export const FRAME_SIZE = 6 + SHARE_SIZE;
export const STACK_FRAMES = 32;

const symbols = ["F", "GE", "IBM", "AAPL", "MSFT", "GOOGL", "BRK.A", "ZXZZT.WS"];

function share(random: Random) {
  return {
    channelId: random(1000),
    sequenceNumber: random(1e6),
    jobId: random(1e5),
    nonce: random(2 ** 32),
    ntime: 1_700_000_000 + random(1e6),
    version: 0x2000_0000 + random(2 ** 16) * 2 ** 13,
  };
}

function order(random: Random): Order {
  return {
    messageType: "A",
    stockLocate: random(9000),
    trackingNumber: random(16),
    timestamp: 34_200e9 + random(23_400e9),
    orderReferenceNumber: BigInt(random(2 ** 40)),
    buySellIndicator: pick(random, ["B", "S"]),
    shares: 1 + random(5000),
    stock: pick(random, symbols),
    price: random(5e6),
  };
}

function setup(random: Random) {
  return {
    protocol: random(3),
    minVersion: 2,
    maxVersion: 2,
    flags: random(8),
    endpointHost: pick(random, ["pool.example.com", "eu.stratum.example.org", "192.0.2.17"]),
    endpointPort: 3333 + random(4),
    vendor: pick(random, ["Acme", "Example Mining"]),
    hardwareVersion: pick(random, ["S9i 13.5", "M30", "rev-b"]),
    firmware: pick(random, ["fw-2024.09.1", "os 1.4"]),
    deviceId: pick(random, ["rack4-unit17", "a1", "miner-0042"]),
  };
}

function ipv4(random: Random) {
  return {
    head: { version: 4, headerLength: 5, dscp: random(64), ecn: random(4) },
    totalLength: 20 + random(1480),
    identification: random(2 ** 16),
    fragment: { flags: random(4), offset: random(2 ** 13) },
    ttl: random(256),
    protocol: pick(random, [1, 6, 17]),
    checksum: random(2 ** 16),
    source: random(2 ** 32),
    destination: random(2 ** 32),
  };
}

const float = (random: Random) => Math.fround(random(2e6) / 1000 - 1000);

function vertex(random: Random) {
  return { x: float(random), y: float(random), z: float(random) };
}

function floats(random: Random, scale: number): Float32Array {
  return new Float32Array(FLOATS * scale).map(() => float(random));
}

function frame(random: Random) {
  return { extensionType: 0x8000, msgType: 0x1a, payload: share(random) };
}

const itchSample = join(checkout, "../shared/samples/itch/sample.itch");

/** For a checkout without the sample: as many messages, in about the same proportions. */
function madeUpItch(random: Random): ItchMessage[] {
  const mix: Kind[] = [
    ...times(100, (): Kind[] => ["AddOrder", "Trade"]).flat(),
    ...times(35, (): Kind => "OrderDelete"),
    ...kinds,
  ];
  return times(12_012, () =>
    reference.makeItchMessage(pick(random, mix), (type) => {
      if (type.startsWith("alpha")) return pick(random, symbols).slice(0, fieldSizes[type]);
      if (type === "u64") return BigInt(random(2 ** 40));
      return random(type === "u32" ? 5e6 : 256 ** fieldSizes[type]);
    }),
  );
}

function itch(random: Random, scale: number): ItchMessage[] {
  const all = existsSync(itchSample)
    ? reference.readItch(readFileSync(itchSample))
    : madeUpItch(random);
  return all.filter((_, index) => index % (1 / scale) === 0);
}

/** Sixteen different values, taken in turn. */
function small<Value>(
  description: string,
  make: (random: Random) => Value,
  encode: (value: Value) => Uint8Array,
): Workload<Value> {
  return {
    describe: () => description,
    scales: false,
    examples() {
      const random = seeded(1);
      return times(16, () => make(random)).map((value) => ({ value, bytes: encode(value) }));
    },
  };
}

function large<Value>(
  description: string,
  make: (random: Random, scale: number) => Value,
  encode: (value: Value) => Uint8Array,
): Workload<Value> {
  return {
    describe: () => description,
    scales: true,
    examples(tenth) {
      const value = make(seeded(1), tenth ? 0.1 : 1);
      return [{ value, bytes: encode(value) }];
    },
  };
}

export const workloads: { [Name in WorkloadName]: Workload<Values[Name]> } = {
  share: small("a 24-byte Stratum V2 share: six u32", share, reference.share),
  order: small("a 36-byte ITCH order: u48, u64, text", order, reference.order),
  setup: small("a Stratum V2 SetupConnection: five short strings", setup, reference.setup),
  ipv4: small("a 20-byte IPv4 header: bitfields", ipv4, reference.ipv4),
  vertices: large(
    "1,000 vertices of three f32, behind their count",
    (random, scale) => times(1000 * scale, () => vertex(random)),
    reference.vertices,
  ),
  f32le: large("a million f32, little-endian", floats, (value) => reference.floats(value, "LE")),
  f32be: large("a million f32, big-endian", floats, (value) => reference.floats(value, "BE")),
  itch: {
    ...large("", itch, reference.itch),
    describe: () =>
      existsSync(itchSample)
        ? "the ITCH sample file: 12,012 messages of ten types"
        : "12,012 made-up ITCH messages of ten types (the sample file is missing)",
  },
  stack: {
    ...small(
      `${STACK_FRAMES} framed shares, into memory that is reused (StackWriter)`,
      (random) => times(STACK_FRAMES, () => frame(random)),
      reference.frames,
    ),
    directions: ["encode"],
  },
  heap: large(
    "1,000 framed shares, into new memory (HeapWriter) and back (Reader)",
    (random, scale) => times(1000 * scale, () => frame(random)),
    reference.frames,
  ),
};

export const workloadNames = Object.keys(workloads) as WorkloadName[];

/** Whether a workload or an event, by its name, is a million floats. */
export function isBulk(name: string): boolean {
  return name.startsWith("f32");
}

/** One row of the race. */
export interface Event {
  workload: WorkloadName;
  direction: Direction;
  tenth: boolean;
}

export function eventsOf(names: readonly WorkloadName[]): Event[] {
  return names.flatMap((workload) => {
    const { directions = ["decode", "encode"] } = workloads[workload];
    return directions.map((direction) => ({ workload, direction, tenth: false }));
  });
}

export function eventName({ workload, direction, tenth }: Event): string {
  return `${workload} ${direction}${tenth ? ", a tenth" : ""}`;
}
