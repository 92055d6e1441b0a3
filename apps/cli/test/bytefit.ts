import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { onTestFinished } from "vitest";
import { run } from "../src/run.ts";

type Piece = string | Uint8Array;

interface Setting {
  /** Standard input, whole or in chunks. */
  stdin?: Piece | Piece[] | AsyncIterable<Piece>;
  env?: Record<string, string>;
  terminal?: "stdout" | "stderr";
  onOutput?: () => void;
}

/** Runs the command in this process. Words of a string are arguments, as are a list's items. */
export async function bytefit(args: string | string[], setting: Setting = {}) {
  const { stdin = [], env = {}, terminal, onOutput } = setting;
  const written = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
  const sink = (name: keyof typeof written) => {
    const stream = new Writable({
      write(chunk, _, done) {
        written[name].push(chunk);
        onOutput?.();
        done();
      },
    });
    return Object.assign(stream, { isTTY: terminal === name });
  };
  const status = await run(typeof args === "string" ? args.split(" ") : args, {
    stdin: Readable.from(stdin instanceof Uint8Array ? [stdin] : stdin).map((piece) =>
      Buffer.from(piece),
    ),
    stdout: sink("stdout"),
    stderr: sink("stderr"),
    env,
  });
  const bytes = Buffer.concat(written.stdout);
  return { status, bytes, stdout: String(bytes), stderr: String(Buffer.concat(written.stderr)) };
}

/** An empty folder that lasts for one test. */
export function scratch(): string {
  const folder = mkdtempSync(join(tmpdir(), "bytefit-cli-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
