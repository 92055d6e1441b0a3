import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { getSystemErrorMap } from "node:util";
import { createGunzip } from "node:zlib";
import { CodecError, type Decoded, type Infer } from "@bytefit/core";
import { FileRecord, Message } from "@bytefit/formats/itch";

export type ItchRecord = Infer<typeof FileRecord>;

/** Why a file can't be read, in one line. */
export class FileError extends Error {}

const NOT_ITCH = "not an ITCH 5.0 file: it does not start with a whole message of a known type";

async function* chunksOf(path: string): AsyncGenerator<Buffer> {
  const file = createReadStream(path);
  try {
    // A failure in the pipeline also ends the iteration, which is where it is handled.
    yield* path.endsWith(".gz") ? pipeline(file, createGunzip(), () => {}) : file;
  } catch (error) {
    const { errno = 0, syscall, message } = error as NodeJS.ErrnoException;
    throw new FileError(
      syscall ? (getSystemErrorMap().get(errno)?.[1] ?? message) : `bad gzip data: ${message}`,
    );
  }
}

/** Some tools leave every length as zero, so only the type letter says where a message ends. */
function decodeWithoutLength(bytes: Uint8Array, offset: number): Decoded<ItchRecord> {
  const record = FileRecord.decodeAt(bytes, offset);
  if (record.value.kind !== "EndOfSession") return record;
  const message = Message.decodeAt(bytes, record.end);
  if (message.value.kind !== "unknown") return message;
  throw new CodecError("invalid-value", "its type is unknown and its length is zero");
}

/** The records of a file of any size, a chunk's worth at a time. */
export async function* readItchFile(path: string): AsyncGenerator<ItchRecord[]> {
  let decode: typeof decodeWithoutLength | undefined;
  let pending = Buffer.alloc(0);
  let position = 0;

  for await (const chunk of chunksOf(path)) {
    pending = Buffer.concat([pending, chunk]);
    if (!decode && pending.length < 2) continue;
    decode ??= pending.readUInt16BE(0) === 0 ? decodeWithoutLength : FileRecord.decodeAt;

    const records: ItchRecord[] = [];
    let offset = 0;
    try {
      while (offset < pending.length) {
        const { value, end } = decode(pending, offset);
        if (position + offset === 0 && value.kind === "unknown") throw new FileError(NOT_ITCH);
        records.push(value);
        offset = end;
      }
    } catch (error) {
      if (!(error instanceof CodecError)) throw error;
      if (error.code !== "truncated") {
        const start = position + offset;
        throw new FileError(start ? `bad record at byte ${start}: ${error.reason}` : NOT_ITCH);
      }
    }
    position += offset;
    pending = pending.subarray(offset);
    yield records;
  }

  if (position === 0) throw new FileError(pending.length ? NOT_ITCH : "the file is empty");
  // Where lengths are zero, the end of the session looks like the start of one more message.
  if (pending.length > 0 && !pending.equals(FileRecord.encode({ kind: "EndOfSession" }))) {
    throw new FileError(`cut off: the record at byte ${position} is incomplete`);
  }
}
