import { diagram, layout as table } from "@bytefit/inspect";
import { chooseCodec } from "../codecs/choose.ts";
import type { Options } from "../options.ts";
import { Output } from "../output/output.ts";
import type { Stdio } from "../stdio.ts";

export async function layout(options: Options, stdio: Stdio): Promise<void> {
  const { whole, records } = await chooseCodec(options);
  const codec = records && !records.header ? records.record : whole;
  const text =
    options.diagram || options.svg
      ? diagram(codec, { format: options.svg ? "svg" : "text" })
      : table(codec, options.order && { order: options.order });
  await Output.to(options.output, stdio, (output) => output.add(`${text.trimEnd()}\n`));
}
