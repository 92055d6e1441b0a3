import { type ByteOrder, type Codec, CodecError } from "@bytefit/core";
import { formatPath } from "@bytefit/core/protocol";
import { fromJson } from "@bytefit/inspect";
import { chooseCodec, recordsOf } from "../codecs/choose.ts";
import type { Records } from "../codecs/subject.ts";
import { DataError, UsageError } from "../failure.ts";
import { withInput } from "../input/input.ts";
import { parseJson } from "../input/json.ts";
import { linesOf, textOf, wholeText } from "../input/text.ts";
import type { Options } from "../options.ts";
import { Output } from "../output/output.ts";
import type { Stdio } from "../stdio.ts";

type Emit = (bytes: Uint8Array) => void;

export async function encode(
  args: readonly string[],
  options: Options,
  stdio: Stdio,
): Promise<void> {
  const subject = await chooseCodec(options, options.output);
  const records = options.lines ? recordsOf(subject) : undefined;
  await Output.to(options.output, stdio, (output) => {
    if (output.isTerminal && !options.hex) {
      throw new UsageError("bytes would garble the terminal: give -o FILE or --hex, or pipe them");
    }
    const emit: Emit = (bytes) =>
      output.add(options.hex ? `${Buffer.from(bytes).toString("hex")}\n` : bytes);
    const progress = Boolean(options.progress && !output.isTerminal);
    return withInput(args, { ...options, hex: false, progress }, stdio, async ({ chunks }) => {
      if (records) return encodeLines(records, output.pacing(textOf(chunks)), options.order, emit);
      emit(bytesOf(subject.whole, parseJson(await wholeText(chunks)), options.order));
    });
  });
}

async function encodeLines(
  records: Records,
  text: AsyncIterable<string>,
  order: ByteOrder | undefined,
  emit: Emit,
): Promise<void> {
  let { header } = records;
  let number = 0;
  for await (const lines of linesOf(text)) {
    for (const line of lines) {
      number++;
      if (!line.trim()) continue;
      // Files that were joined have byte-order marks in the middle.
      const data = parseJson(line.replace(/^\ufeff/, ""), number);
      const bytes = bytesOf(header ?? records.record, data, order, number);
      if (header) ({ order } = header.decode(bytes));
      header = undefined;
      emit(bytes);
    }
  }
  if (header) throw new DataError("the input is empty: expected the file's header on line 1");
}

function bytesOf(codec: Codec, data: unknown, order?: ByteOrder, line?: number): Uint8Array {
  try {
    return codec.encode(fromJson(codec, data), { order });
  } catch (error) {
    if (!(error instanceof CodecError) || error.code === "schema") throw error;
    // An offset in bytes that were never written would not help to find the mistake in the JSON.
    const parts = [line && `line ${line}`, formatPath(error.path) || "the value", error.reason];
    throw new DataError(parts.filter(Boolean).join(": "));
  }
}
