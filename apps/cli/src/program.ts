import { Command, InvalidArgumentError, Option } from "commander";
import { version } from "../package.json";
import { decode } from "./commands/decode.ts";
import { encode } from "./commands/encode.ts";
import { listFormats } from "./commands/formats.ts";
import { inspect } from "./commands/inspect.ts";
import { layout } from "./commands/layout.ts";
import { printable } from "./output/escape.ts";
import type { Stdio } from "./stdio.ts";

const EXAMPLES = {
  inspect: [
    "bytefit inspect image.png",
    'bytefit inspect --schema ./ping.ts#Ping --hex "01 00 2a"',
  ],
  decode: [
    "bytefit decode sound.wav -o sound.json",
    "bytefit decode --format itch --lines day.gz | head",
  ],
  encode: [
    "bytefit encode --format wav sound.json -o sound.wav",
    "bytefit encode --format pcap --lines packets.jsonl -o packets.pcap",
  ],
  layout: [
    "bytefit layout --format sv2#SetupConnection",
    "bytefit layout --format pcap#Udp --svg -o udp.svg",
  ],
};

const examples = (lines: readonly string[]): string =>
  `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;

/** The command line. Parsing it runs the command, and throws rather than exits. */
export function createProgram(stdio: Stdio): Command {
  const program = new Command("bytefit")
    .description("Inspect, decode and encode binary data, in a built-in format or your own.")
    .version(version)
    .configureHelp({ subcommandTerm: (command) => `${command.name()} ${command.usage()}` })
    .exitOverride()
    .configureOutput({
      writeOut: (text) => stdio.stdout.on("error", () => {}).write(text),
      writeErr: (text) => stdio.stderr.write(text),
      outputError(text, write) {
        const message = text.replace(/^error: /, "").replace("\n(Did you", " (did you");
        write(`bytefit: ${printable(message.trim())}\n`);
      },
    })
    .addHelpText("after", examples(Object.values(EXAMPLES).flat()))
    .addHelpText("after", "\nThe exit status is 1 for bad data and 2 for bad usage.");

  const withCodec = (name: keyof typeof EXAMPLES, description: string): Command =>
    program
      .command(name)
      .description(description)
      .addHelpText("after", examples(EXAMPLES[name]))
      .option("-f, --format <name>", "a built-in format, or one codec of it: pcap, pcap#Ipv4")
      .addOption(
        new Option("-s, --schema <file>", "your own codec: ./file.ts#Export").conflicts("format"),
      )
      .addOption(
        new Option("--order <order>", "for numbers that have no byte order").choices([
          "little",
          "big",
        ]),
      )
      .option("-o, --output <file>", "write to this file: all of it, or nothing");

  const withInput = (command: Command): Command =>
    command
      .option("--no-gunzip", "don't unpack input that starts as gzip does")
      .option("--no-progress", "show no progress bar");

  const withBytes = (command: Command): Command =>
    withInput(command)
      .argument("[file...]", "a file, or - for standard input; with --hex, also the hex itself")
      .usage("[options] [file]")
      .option("-x, --hex", "the input is hex: de ad, DE:AD, 0xde, 0xad")
      .option("--no-verify", "don't compare checksums");

  withBytes(withCodec("inspect", "show the bytes beside their fields and values"))
    .option("-l, --lines", "the input is a run of records of the codec")
    .option("--width <bytes>", "bytes in a row", parseWidth)
    .option("--color", "use colours, even in a pipe")
    .option("--no-color", "use no colours")
    .action((files, options) => inspect(files, options, stdio));

  withBytes(withCodec("decode", "turn bytes into JSON"))
    .option("-l, --lines", "stream records as JSON Lines, in constant memory")
    .action((files, options) => decode(files, options, stdio));

  withInput(withCodec("encode", "turn JSON into bytes"))
    .argument("[file]", "a file, or - for standard input")
    .option("-x, --hex", "write hex, not bytes")
    .option("-l, --lines", "stream records from JSON Lines, in constant memory")
    .action((file, options) => encode(file === undefined ? [] : [file], options, stdio));

  withCodec("layout", "show a codec's offsets, sizes and types as a Markdown table")
    .option("--diagram", "draw a packet diagram, as RFCs do")
    .option("--svg", "draw it as SVG")
    .action((options) => layout(options, stdio));

  program
    .command("formats")
    .description("list the built-in formats")
    .action(() => listFormats(stdio));

  return program;
}

function parseWidth(text: string): number {
  if (/^[1-9]\d{0,2}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Expected a whole number from 1 to 999.");
}
