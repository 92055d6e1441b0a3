import type { Infer, Input } from "@bytefit/core";
import {
  type Abortable,
  AsyncReader,
  type ByteStream,
  encodeStream,
  type Source,
  type StreamOptions,
} from "@bytefit/stream";
import { PacketRecord, PcapHeader } from "./file.ts";

/** A capture whose header has been read, and whose packets are read as they are asked for. */
export interface PcapStream {
  readonly header: Infer<typeof PcapHeader>;
  /** However a loop over these ends, the source is released. */
  readonly packets: AsyncGenerator<Infer<typeof PacketRecord>, void, undefined>;
  /** Releases the source, for when `packets` is never read. */
  close(): Promise<void>;
}

/**
 * Opens a capture of any size.
 *
 * @example
 * const { header, packets } = await readPcap(createReadStream(path));
 * for await (const { data } of packets) handle(dissect(data));
 */
export async function readPcap(
  source: ByteStream,
  options?: Pick<StreamOptions, "maxMessageSize"> & Abortable,
): Promise<PcapStream> {
  const reader = new AsyncReader(source, options);
  try {
    const header = await reader.read(PcapHeader);
    reader.order = header.order;
    return { header, packets: reader.readAll(PacketRecord), close: () => reader.close() };
  } catch (error) {
    await reader.close();
    throw error;
  }
}

/** The chunks of a capture: one for the header, and one for each packet. */
export async function* writePcap(
  header: Input<typeof PcapHeader>,
  packets: Source<Input<typeof PacketRecord>>,
  options?: Abortable,
): AsyncGenerator<Uint8Array, void, undefined> {
  const start = PcapHeader.encode(header);
  const records = encodeStream(PacketRecord, packets, { ...options, order: header.order });
  try {
    yield start;
    yield* records;
  } finally {
    await records.return();
  }
}
