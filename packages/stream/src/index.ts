export { AsyncReader } from "./async-reader.ts";
export { decodeStream } from "./decode-stream.ts";
export { encodeStream } from "./encode-stream.ts";
export type { Abortable, StreamOptions } from "./options.ts";
export type { ByteStream, Source } from "./source.ts";
export { StreamDecoder } from "./stream-decoder.ts";
export { DecoderStream, EncoderStream } from "./web-streams.ts";
