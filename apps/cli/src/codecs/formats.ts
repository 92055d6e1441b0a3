import { bytes, rest, struct } from "@bytefit/core";
import { runOf, type Subject } from "./subject.ts";

export interface Format {
  readonly name: string;
  readonly description: string;
  /** Matches the first {@link MAGIC_LENGTH} bytes, in hex. */
  readonly magic?: RegExp;
  readonly extensions: readonly string[];
  /** The format's module, whose codecs `name#Export` picks from, and how it reads a file. */
  load(): Promise<[exports: object, subject: Subject]>;
}

export const MAGIC_LENGTH = 12;

export const formats: readonly Format[] = [
  {
    name: "elf",
    description: "ELF: the file header, and the rest as bytes",
    magic: /^7f454c46/,
    extensions: [".elf", ".o", ".so"],
    async load() {
      const elf = await import("@bytefit/formats/elf");
      return [elf, { whole: struct({ header: elf.Header, rest: bytes(rest) }) }];
    },
  },
  {
    name: "itch",
    description: "Nasdaq TotalView-ITCH 5.0, as a BinaryFILE",
    extensions: [".itch", ".nasdaq_itch50"],
    async load() {
      const itch = await import("@bytefit/formats/itch");
      return [itch, runOf(itch.FileRecord)];
    },
  },
  {
    name: "pcap",
    description: "packet capture",
    // The last is pcapng's, for which the codec's error says how to convert the file.
    magic: /^(a1b2c3d4|a1b23c4d|d4c3b2a1|4d3cb2a1|0a0d0d0a)/,
    extensions: [".pcap", ".cap"],
    async load() {
      const pcap = await import("@bytefit/formats/pcap");
      const records = { header: pcap.PcapHeader, record: pcap.PacketRecord };
      return [pcap, { whole: pcap.Pcap, records }];
    },
  },
  {
    name: "png",
    description: "PNG and APNG chunks",
    magic: /^89504e47/,
    extensions: [".png", ".apng"],
    async load() {
      const png = await import("@bytefit/formats/png");
      return [png, { whole: png.Png }];
    },
  },
  {
    name: "sv2",
    description: "Stratum V2 frames, unencrypted",
    extensions: [".sv2"],
    async load() {
      const sv2 = await import("@bytefit/formats/sv2");
      return [sv2, runOf(sv2.Frame)];
    },
  },
  {
    name: "wav",
    description: "WAVE audio, RIFF or RIFX",
    magic: /^524946(46|58).{8}57415645/,
    extensions: [".wav"],
    async load() {
      const wav = await import("@bytefit/formats/wav");
      return [wav, { whole: wav.Wav }];
    },
  },
];
