import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import { hex } from "@bytefit/test-support";
import { build } from "tsup";
import { expect, it, onTestFinished } from "vitest";

// The two take turns. Each counts in a field of its own, one past what the other last wrote.
const PLAYER = `
const { library, memory, mine, theirs, parity } = require("node:worker_threads").workerData;
import(library).then(({ struct, u16, view }) => {
  const turn = new Int32Array(memory, 0, 1);
  const rally = view(struct({ ping: u16, pong: u16 }), memory, 4, { order: "big" });
  for (let round = parity; round < 512; round += 2) {
    while (Atomics.load(turn, 0) !== round) Atomics.wait(turn, 0, round - 1, 100);
    rally[mine] = rally[theirs] + 1;
    Atomics.store(turn, 0, round + 1);
    Atomics.notify(turn, 0);
  }
});
`;

it("shares a message between two threads", async () => {
  const outDir = mkdtempSync(join(tmpdir(), "bytefit-"));
  onTestFinished(() => rmSync(outDir, { recursive: true }));
  await build({
    entry: { core: fileURLToPath(new URL("../index.ts", import.meta.url)) },
    outDir,
    format: "esm",
    outExtension: () => ({ js: ".mjs" }),
    config: false,
    silent: true,
  });
  const library = pathToFileURL(join(outDir, "core.mjs")).href;
  const memory = new SharedArrayBuffer(8);
  const players = [
    { mine: "ping", theirs: "pong", parity: 0 },
    { mine: "pong", theirs: "ping", parity: 1 },
  ].map((role) => new Worker(PLAYER, { eval: true, workerData: { library, memory, ...role } }));
  onTestFinished(() => Promise.all(players.map((player) => player.terminate())));

  await Promise.all(players.map((player) => once(player, "exit")));
  expect([...new Uint8Array(memory, 4)]).toEqual([...hex("01ff 0200")]);
});
