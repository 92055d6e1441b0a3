import { CommanderError } from "commander";
import { failureOf } from "./failure.ts";
import { printable } from "./output/escape.ts";
import { createProgram } from "./program.ts";
import type { Stdio } from "./stdio.ts";

/** Runs one command line, and gives its exit status. */
export async function run(args: readonly string[], stdio: Stdio): Promise<number> {
  try {
    await createProgram(stdio).parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    // The parser has printed its own message, or the help.
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    const { status, message } = failureOf(error);
    stdio.stderr.write(`bytefit: ${printable(message)}\n`);
    return status;
  }
}
