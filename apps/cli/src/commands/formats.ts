import { formats } from "../codecs/formats.ts";
import { Output } from "../output/output.ts";
import type { Stdio } from "../stdio.ts";

const row = (name: string, foundBy: string, lines: string, description: string): string =>
  `${name.padEnd(6)}${foundBy.padEnd(14)}${lines.padEnd(9)}${description}\n`;

export function listFormats(stdio: Stdio): Promise<void> {
  return Output.to(undefined, stdio, async (output) => {
    output.add(row("name", "found by", "--lines", "what it is"));
    for (const { name, magic, extensions, description, load } of formats) {
      const [, { records }] = await load();
      const foundBy = magic ? "magic number" : `*${extensions[0]}`;
      output.add(row(name, foundBy, records ? "yes" : "no", description));
    }
  });
}
