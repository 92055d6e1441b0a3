import { closeSync, constants, fstatSync, openSync, readSync, writeSync } from "node:fs";
import {
  type AnyCodec,
  type ByteOrder,
  type ByteSource,
  type Bytes,
  type Codec,
  CodecError,
  type Infer,
} from "@bytefit/core";
import {
  type CodecNode,
  checkCount,
  checkOrder,
  countOf,
  GrowingOutput,
  nodeOf,
  rebase,
  type Standalone,
  toBytes,
  type Writable,
  WriterState,
} from "@bytefit/core/protocol";
import { emptyItemGuard } from "./counted.ts";
import { Inbox, MORE, truncated } from "./inbox.ts";
import type { StreamOptions } from "./options.ts";
import { surveyOf } from "./survey.ts";

const BUFFER_SIZE = 64 * 1024;

/** Options for `BinaryFile.open`. */
export interface BinaryFileOptions extends StreamOptions {
  /** As in `fs.open`: `"r"` (the default), `"r+"`, `"w"`, `"w+"`, `"a"`, `"wx"` and so on. */
  readonly flags?: string | number | undefined;
  /** The permissions of a file that is created. */
  readonly mode?: number | undefined;
}

/**
 * A file that is read and written through codecs: buffered, synchronous and of any size.
 * Reads and writes share one position, which a failed read or a refused value does not move.
 *
 * @example
 * const file = BinaryFile.open("log.bin", { flags: "w", order: "little" });
 * file.write(Header, header).write(Entry, entry).close();
 */
export class BinaryFile {
  readonly #inbox: Inbox;
  readonly #maxDepth: number | undefined;
  /** Bytes that the file does not have yet. They end at `position`, and the inbox is then empty. */
  readonly #unwritten: WriterState;
  readonly #access: Access;
  /** A pipe or a terminal has no positions: it can only be gone through once. */
  readonly #seekable: boolean;
  #descriptor: number | undefined;
  #block: Uint8Array | undefined;

  private constructor(path: string | URL, options: BinaryFileOptions | undefined) {
    this.#inbox = new Inbox(options);
    this.#maxDepth = options?.maxDepth;
    this.#unwritten = new WriterState(new GrowingOutput(new Uint8Array(0)), options);
    const flags = options?.flags ?? "r";
    this.#descriptor = openSync(path, flags, options?.mode);
    this.#access = accessOf(flags);
    const stats = fstatSync(this.#descriptor);
    this.#seekable = stats.isFile() || stats.isBlockDevice();
    if (this.#access === "append only") this.#inbox.restart(stats.size);
  }

  /** Opens a file, by default for reading. What the system refuses is thrown as `fs` throws it. */
  static open(path: string | URL, options?: BinaryFileOptions): BinaryFile {
    return new BinaryFile(path, options);
  }

  /** The order of numbers that have none of their own. */
  get order(): ByteOrder | undefined {
    return this.#inbox.order;
  }

  set order(order: ByteOrder | undefined) {
    this.#inbox.order = this.#unwritten.order = checkOrder(order);
  }

  get position(): number {
    return this.#inbox.backlog.position;
  }

  /** The length of the file, counting what is still buffered. */
  get size(): number {
    const { size } = fstatSync(this.#open());
    return this.#unwritten.length ? Math.max(size, this.position) : size;
  }

  /** The bytes between `position` and the end. */
  get remaining(): number {
    return Math.max(this.size - this.position, 0);
  }

  get hasMore(): boolean {
    this.flush();
    return this.#inbox.backlog.available > 0 || this.#fill();
  }

  /** Reads one value and moves past it. */
  read<C extends AnyCodec>(codec: Standalone<C, ByteOrder>): Infer<C> {
    return this.#read(() => this.#inbox.read(nodeOf(codec)));
  }

  /** Reads one value and stays where it is. */
  peek<C extends AnyCodec>(codec: Standalone<C, ByteOrder>): Infer<C> {
    return this.#read(() => this.#inbox.read(nodeOf(codec), false));
  }

  /** Reads `count` values, each as it is asked for. */
  readMany<C extends AnyCodec>(
    codec: Standalone<C, ByteOrder>,
    count: number,
  ): Generator<Infer<C>, void> {
    return this.#many(nodeOf(codec), checkCount("count", count));
  }

  /** Reads values up to the end of the file, each as it is asked for. */
  readAll<C extends AnyCodec>(codec: Standalone<C, ByteOrder>): Generator<Infer<C>, void> {
    return this.#all(nodeOf(codec));
  }

  /** A copy of the next `count` bytes. */
  readBytes<Count extends number>(count: Count): Bytes<Count> {
    return this.#read(() => this.#inbox.readBytes(checkCount("count", count))) as Bytes<Count>;
  }

  /** Moves past `count` bytes, which must be there. */
  skip(count: number): this {
    const { backlog } = this.#inbox;
    if (checkCount("count", count) > backlog.available && this.#seekable) {
      const { remaining } = this;
      if (count > remaining) throw truncated(count, remaining, this.position);
    }
    return this.seek(this.position + count);
  }

  /** Moves anywhere. Past the end, a write leaves a gap of zeros. A pipe can only go forward. */
  seek(position: number): this {
    this.flush();
    const { backlog } = this.#inbox;
    const start = backlog.position;
    const ahead = checkCount("position", position) - start;
    if (ahead >= 0 && ahead <= backlog.available) backlog.advance(ahead);
    else if (this.#seekable) this.#inbox.restart(position);
    else if (ahead < 0) {
      const reason = `a pipe can't go back from byte ${start}`;
      throw new CodecError("out-of-range", reason, { offset: position });
    } else {
      while (this.position < position) {
        if (!this.hasMore) throw truncated(ahead, this.position - start, start);
        backlog.advance(Math.min(position - this.position, backlog.available));
      }
    }
    return this;
  }

  /** Throws `trailing-bytes` unless the file ends here. */
  expectEnd(): void {
    if (!this.hasMore) return;
    const left = Math.max(this.remaining, this.#inbox.backlog.available);
    throw new CodecError("trailing-bytes", `${countOf(left)} left over`, { offset: this.position });
  }

  /** Writes a value at `position`, or in append mode at the end, and moves past it. */
  write<C extends AnyCodec>(codec: Standalone<C, ByteOrder>, value: Writable<C>): this {
    const { custom } = surveyOf(nodeOf(codec));
    const unwritten = this.#unwritten;
    return this.#write((start) => {
      if (!custom) return unwritten.write(start, codec, value);
      // Its function must see the positions that it will see in reading: from the value's start.
      try {
        const options = { order: this.order, maxDepth: this.#maxDepth };
        return unwritten.writeBytes(start, (codec as unknown as Codec).encode(value, options));
      } catch (error) {
        throw rebase(error as CodecError, start);
      }
    });
  }

  /** Writes bytes as they are. */
  writeBytes(bytes: ByteSource): this {
    const source = toBytes(bytes);
    return this.#write((start) => this.#unwritten.writeBytes(start, source));
  }

  /** Writes at `offset` and leaves `position` alone, as for a length that is known only later. */
  writeAt<C extends AnyCodec>(
    offset: number,
    codec: Standalone<C, ByteOrder>,
    value: Writable<C>,
  ): this {
    const { position } = this;
    if (this.#access.startsWith("append") || !this.#seekable) {
      throw new CodecError("invalid-value", "the file can only be written at its end", { offset });
    }
    this.seek(checkCount("offset", offset));
    try {
      return this.write<C>(codec, value);
    } finally {
      this.seek(position);
    }
  }

  /** Hands buffered writes to the system. After a failure, another call goes on where it stopped. */
  flush(): this {
    const descriptor = this.#open();
    const unwritten = this.#unwritten;
    if (!unwritten.length) return this;
    const { bytes } = unwritten.output;
    const positioned = this.#seekable && !this.#access.startsWith("append");
    let done = 0;
    try {
      while (done < unwritten.length) {
        const left = unwritten.length - done;
        const at = positioned ? this.position - left : null;
        done += writeSync(descriptor, bytes, done, Math.min(left, MAX_TRANSFER), at);
      }
    } finally {
      bytes.copyWithin(0, done, unwritten.length);
      unwritten.length -= done;
    }
    return this;
  }

  /** Flushes and closes. The file is closed even if the flush throws, and a second call does nothing. */
  close(): void {
    const descriptor = this.#descriptor;
    if (descriptor === undefined) return;
    try {
      this.flush();
    } finally {
      this.#descriptor = undefined;
      closeSync(descriptor);
    }
  }

  *#many(node: CodecNode, count: number): Generator<unknown, void> {
    const guard = emptyItemGuard();
    for (let index = 0; index < count; index++) {
      const start = this.position;
      const value = this.#read(() => this.#inbox.read(node));
      guard(start, this.position);
      yield value;
    }
  }

  *#all(node: CodecNode): Generator<unknown, void> {
    const step = (): unknown => this.#inbox.readMessage(node);
    while (this.hasMore) yield this.#read(step);
  }

  #read(step: () => unknown): unknown {
    this.flush();
    try {
      for (;;) {
        const result = step();
        if (result !== MORE) return result;
        this.#inbox.ended = !this.#fill();
      }
    } finally {
      // The file may be longer by the next read.
      this.#inbox.ended = false;
    }
  }

  /** Reads ahead, by however much the system gives. Returns `false` at the end of the file. */
  #fill(): boolean {
    const { backlog } = this.#inbox;
    const block = (this.#block ??= new Uint8Array(BUFFER_SIZE));
    backlog.detach();
    const at = this.#seekable ? backlog.position + backlog.available : null;
    const count = readSync(this.#open(), block, 0, block.length, at);
    backlog.add(block.subarray(0, count));
    return count > 0;
  }

  #write(append: (start: number) => number): this {
    this.#open();
    if (this.#access === "read only") {
      const reason = 'the file is open for reading only: pass flags such as "r+" or "w"';
      throw new CodecError("invalid-value", reason, { offset: this.position });
    }
    // Before the value rather than after it, so that a write which throws has not happened.
    if (this.#unwritten.length >= BUFFER_SIZE) this.flush();
    const start = this.#unwritten.length;
    const jumps = start === 0 && this.#seekable && this.#access.startsWith("append");
    const base = (jumps ? this.size : this.position) - start;
    try {
      this.#inbox.restart(base + append(start));
    } catch (error) {
      throw error instanceof CodecError ? rebase(error, base) : error;
    }
    return this;
  }

  #open(): number {
    if (this.#descriptor !== undefined) return this.#descriptor;
    throw new CodecError("invalid-value", "the file is closed", { offset: this.position });
  }
}

/** Node takes a length of at most 2^31 - 1 in one call. */
const MAX_TRANSFER = 2 ** 30;

type Access = "read only" | "write" | "append only" | "append and read";

function accessOf(flags: string | number): Access {
  const has = (letter: string, bit: number): boolean =>
    typeof flags === "string" ? flags.includes(letter) : (flags & bit) !== 0;
  const both = has("+", constants.O_RDWR);
  if (has("a", constants.O_APPEND)) return both ? "append and read" : "append only";
  return both || has("w", constants.O_WRONLY) ? "write" : "read only";
}
