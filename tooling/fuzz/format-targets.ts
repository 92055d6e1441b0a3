import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { ByteOrder, Codec } from "@bytefit/core";
import { nodeOf, UNORDERED } from "@bytefit/core/protocol";
import * as elf from "@bytefit/formats/elf";
import * as itch from "@bytefit/formats/itch";
import * as pcap from "@bytefit/formats/pcap";
import * as png from "@bytefit/formats/png";
import * as sv2 from "@bytefit/formats/sv2";
import * as wav from "@bytefit/formats/wav";
import { arbitrary } from "@bytefit/testing";
import fc from "fast-check";
import { elfSeed } from "./elf-seed.ts";
import type { Target } from "./target.ts";

const FORMATS = { elf, itch, pcap, png, sv2, wav };

/** The fields that `encode` works out afresh, where decoding accepts another value too. */
const DERIVED: Record<string, readonly string[]> = {
  pcap: ["checksum"],
  png: ["crc"],
  wav: ["size"],
};

/** Larger samples cost time, and add only more of the same payload. */
const MAX_SAMPLE = 4096;

function isCodec(value: unknown): value is Codec {
  return typeof (value as Codec | undefined)?.safeDecode === "function";
}

function filesIn(folder: string | undefined, format: string): Uint8Array[] {
  if (!folder || !existsSync(join(folder, format))) return [];
  return readdirSync(join(folder, format))
    .filter((name) => name.endsWith(`.${format}`))
    .sort()
    .map((name) => new Uint8Array(readFileSync(join(folder, format, name))));
}

function itchRecords(file: Uint8Array): Uint8Array[] {
  const byKind = new Map<string, Uint8Array>();
  for (let start = 0; start < file.length; ) {
    const { value, end } = itch.FileRecord.decodeAt(file, start);
    byKind.set(value.kind, file.slice(start, end));
    start = end;
  }
  return [...byKind.values()];
}

/** An Ethernet frame around each of `packets`, with and without a VLAN tag. */
function framed(etherType: number, packets: readonly Uint8Array[]): Uint8Array[] {
  const type = [etherType >> 8, etherType & 0xff];
  return packets.flatMap((packet) =>
    [[], [0x81, 0, 0, 5]].map((tag) =>
      Uint8Array.of(...new Uint8Array(12), ...tag, ...type, ...packet),
    ),
  );
}

/** IPv6 packets: a UDP header, alone or behind a hop-by-hop, routing, fragment or AH header. */
function ipv6Packets(): Uint8Array[] {
  const udp = [0, 53, 0, 53, 0, 8, 0, 0];
  return [17, 0, 43, 44, 51].map((next) => {
    const payload =
      next === 17
        ? udp
        : [17, next === 51 ? 1 : 0, ...new Uint8Array(next === 51 ? 10 : 6), ...udp];
    return Uint8Array.of(
      0x60,
      0,
      0,
      0,
      0,
      payload.length,
      next,
      64,
      ...new Uint8Array(32),
      ...payload,
    );
  });
}

function drawn(codec: Codec, seed: number, order?: ByteOrder): Uint8Array[] {
  const values = fc.sample(arbitrary(codec, { order, maxLength: 8 }), { seed, numRuns: 16 });
  return values.map((value) => codec.encode(value, { order }));
}

/** Inputs for the codecs whose values `arbitrary` can't derive: they have a magic or `custom` parts. */
function customInputs(seed: number): Map<unknown, Uint8Array[]> {
  const ipv6 = ipv6Packets();
  const frames = [
    ...framed(pcap.EtherType.ipv4, drawn(pcap.Ipv4, seed)),
    ...framed(pcap.EtherType.ipv6, ipv6),
    ...framed(3, [Uint8Array.of(1, 2, 3, 0, 0)]),
  ];
  const captures = frames.slice(-8).map((data, index) => {
    const packet = { seconds: 1, fraction: 2, originalLength: data.length, data };
    const order = index % 2 ? "big" : "little";
    return pcap.Pcap.encode({ ...pcap.defaultHeader, order, packets: [packet, packet] });
  });
  const headers = (codec: Codec, wholes: Uint8Array[]): Uint8Array[] =>
    wholes.map((whole) => whole.slice(0, codec.decodeAt(whole).end));
  return new Map<unknown, Uint8Array[]>([
    [pcap.Ethernet, frames],
    [pcap.EthernetHeader, headers(pcap.EthernetHeader, frames)],
    [pcap.Pcap, captures],
    [pcap.PcapHeader, headers(pcap.PcapHeader, captures)],
    [pcap.Ipv6, ipv6],
    [pcap.Ipv6Header, headers(pcap.Ipv6Header, ipv6)],
  ]);
}

/** Valid inputs that `arbitrary` would not find, by codec: real files and their parts. */
function knownInputs(samples: string | undefined): Map<unknown, Uint8Array[]> {
  const small = (format: string): Uint8Array[] =>
    filesIn(samples, format).filter(({ length }) => length <= MAX_SAMPLE);
  const captures = small("pcap").filter((file) => pcap.Pcap.safeDecode(file).ok);
  const frames = captures.flatMap((file) => pcap.Pcap.decode(file).packets.map(({ data }) => data));
  const made = wav.createWav(Int16Array.of(1, -2, 3, -4), { channels: 2, samplesPerSec: 8000 });
  return new Map<unknown, Uint8Array[]>([
    [pcap.Pcap, captures],
    [pcap.Ethernet, frames],
    [png.Png, small("png")],
    [wav.Wav, [wav.Wav.encode(made), ...small("wav")]],
    [itch.FileRecord, filesIn(samples, "itch").flatMap(itchRecords)],
  ]);
}

/**
 * Every codec that a format exports, and the functions that read without being codecs.
 * `samples` is a folder with real files in `pcap/`, `png/`, `wav/` and `itch/`.
 */
export function formatTargets(seed: number, samples?: string): Target[] {
  const known = knownInputs(samples);
  const custom = customInputs(seed);
  const targets: Target[] = [];
  for (const [format, exported] of Object.entries(FORMATS)) {
    for (const [name, codec] of Object.entries<unknown>(exported)) {
      if (!isCodec(codec) || nodeOf(codec).refs.length) continue;
      const order = nodeOf(codec).traits & UNORDERED ? (seed % 2 ? "little" : "big") : undefined;
      const seeds = [
        ...(custom.get(codec) ?? drawn(codec, seed, order)),
        ...(known.get(codec) ?? []),
      ];
      const { decode, encode } = codec;
      const isDerived = (key: string): boolean => !!DERIVED[format]?.includes(key);
      targets.push({ name: `${format}.${name}`, seeds, order, decode, encode, isDerived });
    }
  }
  return [
    ...targets,
    {
      name: "elf.readElf",
      seeds: (["ELF32", "ELF64"] as const).flatMap((it) => [
        elfSeed(it, "little"),
        elfSeed(it, "big"),
      ]),
      decode: elf.readElf,
    },
    {
      name: "pcap.dissect",
      seeds: [custom, known].flatMap((inputs) => inputs.get(pcap.Ethernet) ?? []),
      decode: pcap.dissect,
    },
    {
      name: "wav.samplesOf",
      seeds: known.get(wav.Wav) ?? [],
      decode: (bytes) => wav.samplesOf(wav.Wav.decode(bytes)),
    },
  ];
}
