import { existsSync, fstatSync } from "node:fs";
import { open } from "node:fs/promises";
import { Readable } from "node:stream";
import { messageOf, UsageError } from "../failure.ts";
import type { Options } from "../options.ts";
import { type Progress, startProgress } from "../output/progress.ts";
import type { Stdio } from "../stdio.ts";
import type { Chunks } from "./chunks.ts";
import { gunzipped } from "./gunzip.ts";
import { parseHex } from "./hex.ts";
import { wholeText } from "./text.ts";

export interface Input {
  readonly path: string | undefined;
  readonly chunks: Chunks;
}

/** Lends `use` the bytes of a file, of standard input or, with `hex`, of the arguments themselves. */
export async function withInput(
  args: readonly string[],
  options: Options,
  stdio: Stdio,
  use: (input: Input) => Promise<void>,
): Promise<void> {
  const { stream, path, size } = await openSource(args, options, stdio);
  let progress: Progress | undefined;
  async function* counted(): Chunks {
    try {
      for await (const chunk of stream) {
        progress?.advance(chunk.length);
        yield chunk;
      }
    } catch (error) {
      throw new UsageError(`cannot read ${path ?? "standard input"}: ${messageOf(error)}`);
    }
  }
  const unpacked = (chunks: Chunks): Chunks => (options.gunzip ? gunzipped(chunks) : chunks);
  try {
    if (options.progress) progress = await startProgress(size, stdio);
    const chunks = unpacked(counted());
    await use({ path, chunks: options.hex ? unpacked(fromHex(chunks)) : chunks });
  } finally {
    progress?.stop();
    stream.destroy();
  }
}

async function* fromHex(text: Chunks): Chunks {
  yield parseHex(await wholeText(text));
}

interface Source {
  readonly stream: Readable;
  readonly path?: string;
  /** 0 where it is not known. */
  readonly size: number;
}

async function openSource(
  args: readonly string[],
  options: Options,
  stdio: Stdio,
): Promise<Source> {
  const [path] = args;
  if (options.hex && path !== undefined && (args.length > 1 || !isFileName(path))) {
    return { stream: Readable.from([Buffer.from(args.join(" "))]), size: 0 };
  }
  if (args.length > 1) throw new UsageError(`expected one file, got ${args.length}`);
  if (path === undefined || path === "-") {
    const { stdin } = stdio;
    if (!path && stdin.isTTY) throw new UsageError("name a file, or - for standard input");
    return { stream: stdin, size: stdin.fd === undefined ? 0 : fstatSync(stdin.fd).size };
  }
  const file = await open(path).catch((error) => {
    throw new UsageError(`cannot read ${path}: ${messageOf(error)}`);
  });
  return { stream: file.createReadStream(), path, size: (await file.stat()).size };
}

/** Hex has no dot and no slash, so a mistyped name is reported as a missing file. */
function isFileName(argument: string): boolean {
  return argument === "-" || existsSync(argument) || /^\S*[./]\S*$/.test(argument);
}
