import assert from "node:assert/strict";
import { appendFileSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Options } from "../options.ts";
import { cache } from "../paths.ts";
import { workloads } from "../race/workloads.ts";
import { duration, figure, printTable, printTargets, type Target } from "../table.ts";
import { inFreshProcess } from "../worker.ts";

interface Sample {
  bytes: Uint8Array;
  records: number;
}

async function chunkCost({ bytes, records }: Sample, quick: boolean): Promise<Target[]> {
  const times = await inFreshProcess("stream", (worker) =>
    worker.call("passes", bytes, records, quick ? 150 : 600),
  );
  const perRecord = (milliseconds: number) => duration((milliseconds * 1e6) / records);
  printTable(`Decoding ${workloads.itch.describe()}; time for a message`, [
    ["StreamDecoder, 64 KiB chunks", perRecord(times.StreamDecoder)],
    ["one buffer, array(FileRecord, rest)", perRecord(times.decode)],
    ["one buffer, Reader", perRecord(times.Reader)],
  ]);
  const value = times.StreamDecoder / Math.min(times.decode, times.Reader);
  return [{ name: "64 KiB chunks ÷ the faster with one buffer", value, bound: "≤", must: 1.3 }];
}

async function growth(quick: boolean): Promise<Target[]> {
  const [small, large] = await inFreshProcess(
    "stream",
    async (worker): Promise<[number, number]> => [
      await worker.call("oneLongMessage", 100_000, quick ? 5 : 20),
      await worker.call("oneLongMessage", 400_000, quick ? 3 : 10),
    ],
  );
  printTable("One message with no byte length, 1,400 bytes at a time", [
    ["100,000 strings", duration(small * 1e6)],
    ["400,000 strings", duration(large * 1e6)],
  ]);
  // Linear work gives 4, and quadratic work 16.
  return [{ name: "four times the strings, time", value: large / small, bound: "<", must: 8 }];
}

async function memory({ bytes, records }: Sample, quick: boolean): Promise<Target[]> {
  const [size, label] = quick ? [2 ** 27, "128 MiB"] : [2 ** 30, "1 GiB"];
  const copies = Math.ceil(size / bytes.length);
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, "stream-"));
  const path = join(folder, "large.itch");
  const rows = [["", "time", "MB/s", "peak resident MB"]];
  const targets: Target[] = [];
  try {
    for (let copy = 0; copy < copies; copy++) appendFileSync(path, bytes);
    for (const way of ["decodeStream", "BinaryFile"] as const) {
      const run = await inFreshProcess("stream", (worker) => worker.call("readFile", way, path));
      assert.equal(run.records, copies * records);
      const value = run.resident / 1e6;
      const speed = (copies * bytes.length) / 1e6 / run.seconds;
      rows.push([way, duration(run.seconds * 1e9), figure(speed), figure(value)]);
      targets.push({ name: `${way} on ${label}, resident MB`, value, bound: "<", must: 150 });
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  printTable(`A ${label} file of those messages, in a fresh process`, rows);
  return targets;
}

export async function report({ quick }: Options): Promise<void> {
  const [example] = workloads.itch.examples(false);
  assert(example);
  const sample = { bytes: example.bytes, records: example.value.length };
  printTargets("Streams", [
    ...(await chunkCost(sample, quick)),
    ...(await memory(sample, quick)),
    ...(await growth(quick)),
  ]);
}
