import assert from "node:assert/strict";
import { createReadStream } from "node:fs";
import { array, cString, Reader, rest, u32 } from "@bytefit/core";
import { be } from "@bytefit/endian";
import { FileRecord } from "@bytefit/formats/itch";
import { decodeStream, StreamDecoder } from "@bytefit/stream";
import { BinaryFile } from "@bytefit/stream/node";
import { lowDecile, time } from "../timing.ts";

const CHUNK = 64 * 1024;
const PACKET = 1400;

function cut(bytes: Uint8Array, size: number): Uint8Array[] {
  const count = Math.ceil(bytes.length / size);
  return Array.from({ length: count }, (_, at) => bytes.subarray(at * size, (at + 1) * size));
}

/** Each way looks at every record, so that none can be optimised away, and returns their count. */
function waysToDecode(bytes: Uint8Array) {
  const chunks = cut(bytes, CHUNK);
  const File = array(FileRecord, rest);
  const tally = (records: { kind: string }[]): number => {
    let count = 0;
    for (const record of records) if (record.kind) count++;
    return count;
  };
  return {
    StreamDecoder() {
      const decoder = new StreamDecoder(FileRecord);
      let count = 0;
      for (const chunk of chunks) count += tally(decoder.push(chunk));
      return count + tally(decoder.end());
    },
    decode: () => tally(File.decode(bytes)),
    Reader() {
      const reader = new Reader(bytes);
      let count = 0;
      while (reader.hasMore) if (reader.read(FileRecord).kind) count++;
      return count;
    },
  };
}

export type Way = keyof ReturnType<typeof waysToDecode>;

/** The milliseconds for one pass over `bytes` in each way. They take turns, so noise hits all. */
export function passes(bytes: Uint8Array, records: number, rounds: number): Record<Way, number> {
  const ways = Object.entries(waysToDecode(bytes));
  const samples = ways.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    ways.forEach(([, decode], index) => {
      samples[index]?.push(time(() => assert.equal(decode(), records)));
    });
  }
  const best = ways.map(([way], index) => [way, lowDecile(samples[index] ?? [])]);
  return Object.fromEntries(best) as Record<Way, number>;
}

/** The milliseconds for one message of `count` strings, with no byte length, in small packets. */
export function oneLongMessage(count: number, rounds: number): number {
  const Names = be(array(cString(), u32));
  const names = Array.from({ length: count }, (_, index) => `name ${1_000_000 + index}`);
  const packets = cut(Names.encode(names), PACKET);
  const samples = Array.from({ length: rounds }, () => {
    const decoder = new StreamDecoder(Names);
    let decoded: string[][] = [];
    const elapsed = time(() => {
      decoded = packets.flatMap((packet) => decoder.push(packet));
    });
    assert.equal(decoded[0]?.at(-1), names.at(-1));
    return elapsed;
  });
  return lowDecile(samples);
}

export interface FileRun {
  records: number;
  seconds: number;
  /** The most that the whole process has had resident, in bytes. */
  resident: number;
}

export async function readFile(way: "decodeStream" | "BinaryFile", path: string): Promise<FileRun> {
  const start = performance.now();
  let records = 0;
  if (way === "decodeStream") {
    for await (const record of decodeStream(FileRecord, createReadStream(path))) {
      if (record.kind) records++;
    }
  } else {
    const file = BinaryFile.open(path);
    for (const record of file.readAll(FileRecord)) if (record.kind) records++;
    file.close();
  }
  const seconds = (performance.now() - start) / 1000;
  return { records, seconds, resident: process.resourceUsage().maxRSS * 1024 };
}
