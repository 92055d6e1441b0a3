import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ipv4 } from "@bytefit/formats/pcap";
import { hex, repositoryRoot } from "@bytefit/test-support";
import { expect, test } from "vitest";
import { diagram, hexdump } from "./index.ts";

const read = (path) => readFileSync(join(repositoryRoot, path), "utf8");

test("the README's dump is what hexdump gives", () => {
  const damaged = hex("45 00 00 18 00 01 40 00 40 11 b9 7b c0 a8 00 01 c0 a8 00 02 70 69 6e 67");
  expect(read("README.md")).toContain(`\n${hexdump(Ipv4, damaged, { color: false })}\n`);
});

test("the README's picture is what diagram gives", async () => {
  expect(read("README.md")).toContain("(docs/ipv4.svg)");
  const svg = `${diagram(Ipv4, { format: "svg" })}\n`;
  await expect(svg).toMatchFileSnapshot(join(repositoryRoot, "docs/ipv4.svg"));
});
