import { fstatSync, type Stats, statSync } from "node:fs";
import { open } from "node:fs/promises";
import type { Writable } from "node:stream";
import type { Stdio } from "../stdio.ts";
import { AtomicFile } from "./atomic-file.ts";

export interface Destination {
  readonly isTerminal?: boolean | undefined;
  write(data: string | Uint8Array): Promise<void>;
  /** Where there is one, nothing that was written shows until it is called. */
  commit?(): Promise<void>;
  release?(): void | Promise<void>;
}

/** Paths that stand for an open descriptor, which may well be of a regular file. */
const DESCRIPTOR = /^\/(dev|proc\/[^/]+)\/fd\/\d+$/;

/** What `-o` names. Only a regular file is replaced: a device or a pipe is written to. */
export async function openDestination(path: string, stdio: Stdio): Promise<Destination> {
  if (path === "-" || path === "/dev/stdout") return toStream(stdio.stdout);
  if (path === "/dev/stderr") return toStream(stdio.stderr);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile() && isOpenAs(stats, stdio.stdout.fd)) return toStream(stdio.stdout);
  if ((stats?.isFile() ?? !path.endsWith("/")) && !DESCRIPTOR.test(path)) {
    return new AtomicFile(path);
  }
  const file = await open(path, "a");
  return { write: (data) => file.writeFile(data), release: () => file.close() };
}

function isOpenAs({ dev, ino }: Stats, fd: number | undefined): boolean {
  const other = fd === undefined ? undefined : fstatSync(fd);
  return other?.dev === dev && other.ino === ino;
}

function toStream(stream: Writable & { readonly isTTY?: boolean }): Destination {
  // Each write's callback gets the error too.
  stream.on("error", () => {});
  return {
    isTerminal: stream.isTTY,
    write: (data) =>
      new Promise((resolve, reject) => {
        stream.write(data, (error) => (error ? reject(error) : resolve()));
      }),
  };
}
