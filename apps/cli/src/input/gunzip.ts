import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { codeOf, DataError, messageOf } from "../failure.ts";
import { type Chunks, peek } from "./chunks.ts";

/** The two magic bytes and the one compression method of RFC 1952. */
const GZIP = [0x1f, 0x8b, 0x08];

/** Unpacks gzip, and passes anything else on. */
export async function* gunzipped(source: Chunks): Chunks {
  let chunks = source;
  // Byte by byte, so as not to hold back a short message on a live pipe.
  for (const [index, byte] of GZIP.entries()) {
    const [head, all] = await peek(chunks, index + 1);
    if (head[index] !== byte) return yield* all;
    chunks = all;
  }
  try {
    yield* pipeline(chunks, createGunzip({ chunkSize: 2 ** 16 }), () => {});
  } catch (error) {
    if (!codeOf(error)?.startsWith("Z_")) throw error;
    throw new DataError(
      `damaged gzip: ${messageOf(error)} (--no-gunzip reads the bytes as they are)`,
    );
  }
}
