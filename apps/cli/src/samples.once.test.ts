import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describeWithShared } from "@bytefit/test-support";
import { expect, test } from "vitest";
import { bytefit } from "../test/bytefit.ts";

/** The first has a wrong RIFF size and the second lacks a pad byte, which encoding mends. */
const malformed = ["test-44100Hz-le-1ch-4bytes.wav", "test-8000Hz-le-5ch-9S-5bit.wav"];

for (const [format, ...flags] of [
  ["itch"],
  ["itch", "-l"],
  ["pcap"],
  ["pcap", "-l"],
  ["png"],
  ["wav"],
]) {
  describeWithShared(`decode, then encode ${format} ${flags}`, `samples/${format}`, (folder) => {
    const names = readdirSync(folder).filter(
      (name) => name.endsWith(`.${format}`) && !malformed.includes(name),
    );
    test.each(names)("gives %s again", async (name) => {
      const file = join(folder, name);
      const json = await bytefit(["decode", ...flags, file]);
      const again = await bytefit(["encode", "-f", format, ...flags], { stdin: json.bytes });
      expect(json.stderr + again.stderr).toBe("");
      expect(again.bytes.equals(readFileSync(file))).toBe(true);
    });
  });
}
