import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { hex, repositoryRoot } from "@bytefit/test-support";
import { build } from "esbuild";
import { beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { scratch } from "../test/bytefit.ts";

const folder = join(repositoryRoot, "apps/cli");
const main = join(folder, ".cache/main.js");
const frame = hex("0080 18 050000 01000000 00");

beforeAll(async () => {
  const { dependencies } = JSON.parse(fs.readFileSync(join(folder, "package.json"), "utf8"));
  await build({
    entryPoints: [join(folder, "src/main.ts")],
    outfile: main,
    bundle: true,
    format: "esm",
    platform: "node",
    external: Object.keys(dependencies).filter((name) => !name.startsWith("@bytefit/")),
  });
});

/** Starts decoding from a standard input that stays open. */
function start(...args) {
  const child = spawn(process.execPath, [main, "decode", "-l", "-f", "sv2", ...args]);
  onTestFinished(() => child.kill("SIGKILL"));
  child.stdin.write(frame);
  return child;
}

test("a closed pipe ends the command quietly", async () => {
  const child = start();
  const [errors, closed] = [child.stderr.toArray(), once(child, "close")];
  await once(child.stdout, "data");
  await once(child.stdout.destroy(), "close");
  child.stdin.write(frame);
  expect([await closed, await errors]).toEqual([[0, null], []]);
});

test.each(["SIGINT", "SIGTERM"])("%s leaves no half-written file", async (signal) => {
  const out = scratch();
  const child = start("-o", join(out, "frames.jsonl"));
  await vi.waitFor(() => expect(fs.readdirSync(out)).toHaveLength(1), { timeout: 60_000 });
  child.kill(signal);
  expect(await once(child, "close")).toEqual([null, signal]);
  expect(fs.readdirSync(out)).toEqual([]);
});

test("-o writes into a named pipe, and does not replace it", async () => {
  const pipe = join(scratch(), "pipe");
  execFileSync("mkfifo", [pipe]);
  start("-o", pipe).stdin.end();
  expect(await fs.promises.readFile(pipe, "utf8")).toContain("CloseChannel");
  expect(fs.statSync(pipe).isFIFO()).toBe(true);
});

test("-o /dev/stdout appends where standard output does", () => {
  const log = join(scratch(), "log");
  fs.writeFileSync(log, "before\n");
  const fd = fs.openSync(log, "a");
  const args = [main, "decode", "-f", "sv2#U8", "-x", "07", "-o", "/dev/stdout"];
  execFileSync(process.execPath, args, { stdio: ["ignore", fd] });
  fs.closeSync(fd);
  expect(fs.readFileSync(log, "utf8")).toBe("before\n7\n");
});
