import { hexdump } from "@bytefit/inspect";
import { detectCodec } from "../codecs/choose.ts";
import { gather } from "../input/chunks.ts";
import { withInput } from "../input/input.ts";
import { decodeOptionsOf, type Options } from "../options.ts";
import { Output } from "../output/output.ts";
import { type Stdio, wantsColor } from "../stdio.ts";

export function inspect(args: readonly string[], options: Options, stdio: Stdio): Promise<void> {
  const decoding = decodeOptionsOf(options);
  const color = options.color ?? (options.output === undefined && wantsColor(stdio));
  const style = { color, width: options.width };
  return Output.to(options.output, stdio, (output) =>
    withInput(args, options, stdio, async (input) => {
      const [{ whole }, chunks] = await detectCodec(options, input);
      const bytes = await gather(chunks);
      const result = whole.safeDecode(bytes, decoding);
      if (!result.ok && result.error.code === "schema") throw result.error;
      output.add(`${hexdump(whole, bytes, { ...decoding, ...style }).trimEnd()}\n`);
      if (!result.ok) throw result.error;
    }),
  );
}
