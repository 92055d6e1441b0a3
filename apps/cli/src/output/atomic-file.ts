import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { promisify } from "node:util";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

const append = promisify(fs.writeFile);
const sync = promisify(fs.fsync);

/** A file that is written under another name, and takes its own only once it is whole. */
export class AtomicFile {
  readonly #path: string;
  readonly #draft: string;
  readonly #mode: number | undefined;
  #fd: number | undefined;

  constructor(path: string) {
    this.#path = followLinks(path);
    const folder = dirname(this.#path);
    this.#draft = join(folder, `.bytefit-${randomBytes(6).toString("hex")}.tmp`);
    this.#mode = fs.statSync(this.#path, { throwIfNoEntry: false })?.mode;
    fs.accessSync(folder, fs.constants.W_OK);
    // A rename would replace a read-only file without asking.
    if (this.#mode !== undefined) fs.accessSync(this.#path, fs.constants.W_OK);
  }

  write(data: string | Uint8Array): Promise<void> {
    return append(this.#open(), data);
  }

  async commit(): Promise<void> {
    await sync(this.#open());
    this.#close();
    fs.renameSync(this.#draft, this.#path);
  }

  /** Removes the draft, if there still is one. */
  readonly release = (): void => {
    this.#close();
    fs.rmSync(this.#draft, { force: true });
    for (const signal of SIGNALS) process.off(signal, this.#interrupt);
    process.off("exit", this.release);
  };

  readonly #interrupt = (signal: NodeJS.Signals): void => {
    this.release();
    process.kill(process.pid, signal);
  };

  /** Waits for the first write, because a signal that has a listener can't stop a long decode. */
  #open(): number {
    if (this.#fd !== undefined) return this.#fd;
    for (const signal of SIGNALS) process.on(signal, this.#interrupt);
    process.on("exit", this.release);
    this.#fd = fs.openSync(this.#draft, "wx", this.#mode);
    if (this.#mode !== undefined) fs.fchmodSync(this.#fd, this.#mode & 0o777);
    return this.#fd;
  }

  #close(): void {
    const fd = this.#fd;
    this.#fd = undefined;
    if (fd !== undefined) fs.closeSync(fd);
  }
}

/** Where `path` leads, even if nothing is there yet. */
function followLinks(path: string): string {
  if (fs.statSync(path, { throwIfNoEntry: false })) return fs.realpathSync(path);
  const folder = fs.realpathSync(dirname(path));
  return fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()
    ? followLinks(resolve(folder, fs.readlinkSync(path)))
    : join(folder, basename(path));
}
