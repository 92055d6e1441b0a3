import type { Codec, DecodeOptions } from "@bytefit/core";
import { toJson } from "@bytefit/inspect";
import { AsyncReader } from "@bytefit/stream";
import { detectCodec, recordsOf } from "../codecs/choose.ts";
import type { Records } from "../codecs/subject.ts";
import { type Chunks, gather } from "../input/chunks.ts";
import { withInput } from "../input/input.ts";
import { decodeOptionsOf, type Options } from "../options.ts";
import { jsonText } from "../output/escape.ts";
import { Output } from "../output/output.ts";
import type { Stdio } from "../stdio.ts";

export function decode(args: readonly string[], options: Options, stdio: Stdio): Promise<void> {
  const decoding = decodeOptionsOf(options);
  return Output.to(options.output, stdio, (output) => {
    // Lines on the terminal show progress by themselves, and would tear the bar.
    const progress = Boolean(options.progress && !(options.lines && output.isTerminal));
    return withInput(args, { ...options, progress }, stdio, async (input) => {
      const [subject, chunks] = await detectCodec(options, input);
      if (options.lines) return decodeLines(recordsOf(subject), chunks, decoding, output);
      const { whole } = subject;
      output.add(jsonText(toJson(whole, whole.decode(await gather(chunks), decoding)), 2));
    });
  });
}

async function decodeLines(
  { header, record }: Records,
  chunks: Chunks,
  options: DecodeOptions,
  output: Output,
): Promise<void> {
  const print = (codec: Codec, value: unknown): void => output.add(jsonText(toJson(codec, value)));
  const reader = new AsyncReader(output.pacing(chunks), options);
  if (header) {
    const value = await reader.read(header);
    reader.order = value.order;
    print(header, value);
  }
  for await (const value of reader.readAll(record)) print(record, value);
}
