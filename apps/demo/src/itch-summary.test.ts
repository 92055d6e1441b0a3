import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describeWithShared, hex } from "@bytefit/test-support";
import { afterAll, expect, test } from "vitest";
import { FileError, readItchFile } from "./itch-file.ts";
import { summarise } from "./itch-summary.ts";

const folder = mkdtempSync(join(tmpdir(), "bytefit-demo-"));
afterAll(() => rmSync(folder, { recursive: true }));

function summaryOf(content, name = "feed.itch") {
  const path = join(folder, name);
  if (content) writeFileSync(path, content);
  return summarise(readItchFile(path));
}

const restriction = "59 0001 0000 000000000000 424f422020202020 30";
const deletion = "44 0001 0000 00003b9aca00 0000000000000001";
const feed = (first, second) =>
  hex(`${`${first} ${restriction} ${second} ${deletion}`.repeat(2000)} 0000`);

test.each([
  ["of several chunks", feed("0014", "0013"), "feed.itch"],
  ["whose lengths are all zero", feed("0000", "0000"), "feed.itch"],
  ["that is gzipped", gzipSync(feed("0014", "0013")), "feed.gz"],
])("summarises a file %s", async (_, content, name) => {
  const summary = await summaryOf(content, name);
  expect(summary).toContain("4,000 ITCH 5.0 messages, from 00:00:00 to 00:00:01");
  expect(summary).toMatch(/OrderDelete +2,000\n/);
  expect(summary).toMatch(/BOB +4,000\n/);
  expect(summary).toMatch(/on average +2,000\n/);
});

test("counts unknown types", async () => {
  expect(await summaryOf(hex(`0013 ${deletion} 0001 7a`))).toMatch(/unknown type "z" +1\n/);
});

test.each(
  [
    ["missing", undefined, "no such file", "missing.itch"],
    ["missing and named as gzip", undefined, "no such file", "missing.gz"],
    ["empty", hex(""), "the file is empty"],
    ["cut", hex(`0013 ${deletion} 0013 44`), "cut off: the record at byte 21"],
    ["damaged", hex(`0013 ${deletion} 0014 ${deletion} 00`), "bad record at byte 21"],
    ["short text", Buffer.from("Hello\n"), "not an ITCH 5.0 file"],
    ["long text", Buffer.from("Hello\n".repeat(20_000)), "not an ITCH 5.0 file"],
    ["all zeros", new Uint8Array(100), "not an ITCH 5.0 file"],
    ["not the gzip it is named as", Buffer.from("Hello\n"), "bad gzip data", "text.gz"],
  ].map(([what, content, message, name]) => ({ what, content, message, name })),
)("says so when a file is $what", async ({ content, message, name }) => {
  const error = await summaryOf(content, name).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(FileError);
  expect(error.message).toContain(message);
});

describeWithShared("the sample file", "samples/itch/sample.itch", (path) => {
  test("has its published counts", async () => {
    expect(await summarise(readItchFile(path))).toMatch(
      /^12,012 .*Trade +5,000\n +AddOrder +4,997\n/s,
    );
  });
});
