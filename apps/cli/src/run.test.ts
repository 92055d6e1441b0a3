import * as fs from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { hex, toHex } from "@bytefit/test-support";
import { describe, expect, test } from "vitest";
import { version } from "../package.json";
import { bytefit, scratch } from "../test/bytefit.ts";
import { LONG_FILE } from "./output/progress.ts";

/** A big-endian capture with one packet of two bytes, laid out as pcap-savefile(5) says. */
const capture = hex(
  "a1b2c3d4 0002 0004 00000000 00000000 0000ffff 00000001 00000007 00000009 00000002 00000002 abcd",
);
const packet = { seconds: 7, fraction: 9, capturedLength: 2, originalLength: 2, data: "abcd" };

/** Stratum V2's CloseChannel: channel 1, reason "é". */
const frame = hex("0080 18 070000 01000000 02c3a9");
const frameJson = '{"message":{"kind":"CloseChannel","value":{"channelId":1,"reasonCode":"é"}}}';

/** A PNG signature, and IEND with a checksum that should be ae426082. */
const badPng = hex("89504e470d0a1a0a 00000000 49454e44 ae426083");

const oneByOne = (bytes) => Array.from(bytes, (byte) => Uint8Array.of(byte));
const linesIn = (text) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

describe("decode", () => {
  test.each([
    ["bytes", "decode -", capture],
    ["bytes that come one by one", "decode", oneByOne(capture)],
    ["gzip", "decode", oneByOne(gzipSync(capture))],
    ["hex", "decode --hex -", toHex(capture)],
    ["hex in UTF-16", "decode --hex", Buffer.from(`\ufeff${toHex(capture)}`, "utf16le")],
    ["hex as an argument", ["decode", "--hex", toHex(capture)], ""],
    [
      "hex as several arguments",
      ["decode", "--hex", ...oneByOne(capture).map((it) => toHex(it))],
      "",
    ],
  ])("finds the format of %s by its magic number", async (_, args, stdin) => {
    const { stdout } = await bytefit(args, { stdin });
    expect(JSON.parse(stdout)).toMatchObject({ order: "big", packets: [packet] });
  });

  test("finds a format that has no magic number by its extension", async () => {
    const file = join(scratch(), "frames.sv2.gz");
    fs.writeFileSync(file, gzipSync(frame));
    expect(JSON.parse((await bytefit(["decode", file])).stdout)).toMatchObject([{ msgLength: 7 }]);
  });

  test("--order serves a codec that has none", async () => {
    const args = "decode -f pcap#PacketRecord --order big";
    const { stdout } = await bytefit(args, { stdin: capture.subarray(24) });
    expect(JSON.parse(stdout)).toEqual(packet);
  });

  test("--no-verify reads past a wrong checksum", async () => {
    const { stdout } = await bytefit("decode --no-verify", { stdin: badPng });
    expect(JSON.parse(stdout).chunks).toMatchObject([{ data: { kind: "IEND" } }]);
  });

  test("--no-gunzip reads bytes that only look like gzip", async () => {
    const { stdout } = await bytefit("decode -f sv2#U24 --order little --no-gunzip -x 1f8b08");
    expect(JSON.parse(stdout)).toBe(0x088b1f);
  });

  test("escapes text that a terminal would obey", async () => {
    const { stdout } = await bytefit("decode -f sv2#STR0_255 --order little -x 06 1b c29b e280ae");
    expect(stdout).toBe('"\\u001b\\u009b\\u202e"\n');
  });
});

describe("--lines", () => {
  test("a capture is a header and packets, which encode in the header's order", async () => {
    const { stdout } = await bytefit("decode --lines", { stdin: capture });
    expect(linesIn(stdout)).toMatchObject([{ order: "big", snapLength: 65535 }, packet]);
    const { bytes } = await bytefit("encode --lines -f pcap", { stdin: stdout });
    expect(toHex(bytes)).toBe(toHex(capture));
  });

  test.each([
    ["decode", frame],
    ["encode", `${frameJson}\n`],
  ])("%s writes a record before the next one arrives", async (command, record) => {
    let onOutput = () => {};
    const written = new Promise((resolve) => (onOutput = resolve));
    async function* stdin() {
      yield record;
      await written;
      yield record;
    }
    const { stdout } = await bytefit(`${command} --lines -f sv2`, { stdin: stdin(), onOutput });
    expect(stdout.match(/é/g)).toHaveLength(2);
  });

  test("the records before a fault are delivered", async () => {
    const stdin = Buffer.concat([frame, frame.subarray(0, 8)]);
    const { status, stdout, stderr } = await bytefit("decode --lines -f sv2", { stdin });
    expect([status, linesIn(stdout).length]).toEqual([1, 1]);
    expect(stderr).toContain("at byte 19");
  });

  test("a bad record is named by its line and field, however the text is cut", async () => {
    const stdin = oneByOne(Buffer.from(`${frameJson}\r\n\r\n${frameJson.replace(":1", ":-1")}`));
    const { status, stderr } = await bytefit("encode --lines -f sv2", { stdin });
    expect(status).toBe(1);
    expect(stderr).toMatch(/^bytefit: line 3: .*channelId: /);
  });
});

describe("encode", () => {
  const utf16 = (text) => Buffer.from(text, "utf16le");
  test.each([
    ["UTF-8", (text) => Buffer.from(text)],
    ["UTF-8 with a BOM", (text) => Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE with a BOM", (text) => utf16(`\ufeff${text}`)],
    ["UTF-16BE with a BOM", (text) => utf16(`\ufeff${text}`).swap16()],
    ["UTF-16LE", utf16],
    ["UTF-16BE", (text) => utf16(text).swap16()],
  ])("reads JSON and JSON Lines in %s with CRLF", async (_, save) => {
    const whole = await bytefit("encode -f sv2", { stdin: save(`[\r\n${frameJson}\r\n]`) });
    const stdin = oneByOne(save(`${frameJson}\r\n`));
    const lines = await bytefit("encode -f sv2 --lines", { stdin });
    expect([toHex(whole.bytes), toHex(lines.bytes)]).toEqual([toHex(frame), toHex(frame)]);
  });

  test("sends a terminal hex, but no bytes", async () => {
    const setting = { stdin: frameJson, terminal: "stdout" };
    expect(await bytefit("encode -f sv2#Frame", setting)).toMatchObject({ status: 2, stdout: "" });
    const { stdout } = await bytefit("encode -f sv2#Frame --hex", setting);
    expect(stdout).toBe("0080180700000100000002c3a9\n");
  });
});

describe("inspect", () => {
  test("shows what decoded, and fails, on bad data", async () => {
    const { status, stdout } = await bytefit("inspect", { stdin: capture.subarray(0, 41) });
    expect(status).toBe(1);
    expect(stdout).toMatch(/00 00 ff ff.*snapLength.*65535/);
  });

  test.each([
    [true, "inspect", { terminal: "stdout" }],
    [true, "inspect --color", { env: { NO_COLOR: "1" } }],
    [true, "inspect", { env: { FORCE_COLOR: "1" } }],
    [false, "inspect", {}],
    [false, "inspect", { terminal: "stdout", env: { NO_COLOR: "1" } }],
    [false, "inspect --no-color", { terminal: "stdout" }],
  ])("colour is %s for %s with %j", async (colored, args, setting) => {
    const { status, stdout } = await bytefit(args, { ...setting, stdin: capture });
    expect([status, stdout.includes("\x1b[")]).toEqual([0, colored]);
  });
});

test.each([
  ["layout -f sv2#FrameHeader", /\| 3 +\| 3 +\|.*msgLength.*u24/],
  ["layout -f sv2#FrameHeader --diagram", /\+-\+-\+.*extensionType/s],
  ["layout -f sv2#FrameHeader --svg", /^<svg.*extensionType.*<\/svg>\n$/s],
  ["formats", /^elf.*^itch.*^pcap.*^png.*^sv2.*^wav/ms],
  ["--help", /Examples:\n +bytefit inspect/],
  ["encode --help", /Examples:\n +bytefit encode/],
  ["--version", version],
])("%s prints %s", async (args, expected) => {
  const { status, stdout } = await bytefit(args);
  expect(status).toBe(0);
  expect(stdout).toMatch(expected);
});

test.each([
  [1, "decode", "", "the input is empty"],
  [1, "decode", badPng, "--no-verify"],
  [1, "decode", gzipSync(capture).subarray(0, 20), "damaged gzip"],
  [1, "decode -f png", capture, "signature at byte 0"],
  [1, "decode -f png -x", "89 \x1b", '"\\u001b" is not hex'],
  [1, "encode -f sv2#Frame", Buffer.from(frameJson, "latin1"), "not UTF-8"],
  [1, "encode -f sv2#U64 --order little", "9007199254740993", "put it in quotes"],
  [1, "encode -f pcap --lines", "", "expected the file's header"],
  [2, "decode", "plain text", "no known magic number"],
  [2, "decode missing.png", "", "cannot read missing.png: no such file"],
  [2, "decode --hex missing.txt", "", "cannot read missing.txt"],
  [2, "decode .", "", "cannot read ."],
  [2, "decode a b", "", "expected one file"],
  [2, "decode -o missing/out.json", capture, "cannot write missing/out.json"],
  [2, "decode -f gif", "", 'unknown format "gif"'],
  [2, "decode -f png#Nope", "", "Chunk"],
  [2, "decode -f png --lines", badPng, "not a run of records"],
  [2, "decode -f png -s a.ts", "", "cannot be used with"],
  [2, "inspect -f pcap#PacketRecord", capture, "--order little"],
  [2, "decode --order middle", "", "little, big"],
  [2, "decod", "", "did you mean decode"],
  [2, "encode", "{}", "give --format"],
])("exits with %i and one line for %s (%#)", async (status, args, stdin, message) => {
  const result = await bytefit(args, { stdin });
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).toMatch(/^bytefit: .*\n$/);
});

describe("-o", () => {
  test("leaves the old file and nothing else after a fault", async () => {
    const folder = scratch();
    const file = join(folder, "out");
    fs.writeFileSync(file, "old");
    const stdin = [frame, frame, frame.subarray(0, 8)];
    const { status } = await bytefit(["decode", "-l", "-f", "sv2", "-o", file], { stdin });
    expect([status, fs.readFileSync(file, "utf8")]).toEqual([1, "old"]);
    expect(fs.readdirSync(folder)).toEqual(["out"]);
  });

  test("writes through a link, keeps the mode, and gives encode its format", async () => {
    const folder = scratch();
    const [file, link] = [join(folder, "file"), join(folder, "link.sv2")];
    fs.writeFileSync(file, "old", { mode: 0o600 });
    fs.symlinkSync("file", link);
    await bytefit(["encode", "-o", link], { stdin: `[${frameJson}]` });
    expect(toHex(fs.readFileSync(file))).toBe(toHex(frame));
    expect(fs.statSync(file).mode & 0o777).toBe(0o600);
    expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
  });
});

test("a long file has a progress bar on a terminal, and nowhere else", async () => {
  const file = join(scratch(), "long");
  fs.writeFileSync(file, Buffer.alloc(LONG_FILE, " ").fill("7", 0, 1));
  const args = ["encode", "-f", "sv2#U8", "--hex", file];
  expect((await bytefit(args, { terminal: "stderr" })).stderr).toContain("% of 4.0 MiB");
  expect(await bytefit(args)).toMatchObject({ stdout: "07\n", stderr: "" });
  expect((await bytefit([...args, "--no-progress"], { terminal: "stderr" })).stderr).toBe("");
});
