import { getSystemErrorMap } from "node:util";
import { CodecError } from "@bytefit/core";

/** The input is wrong. */
export class DataError extends Error {}

/** The command line is wrong, or something that it names. */
export class UsageError extends Error {}

export interface Failure {
  readonly status: 1 | 2;
  readonly message: string;
}

/** The exit status and the message for anything that a command throws. */
export function failureOf(error: unknown): Failure {
  if (error instanceof UsageError) return { status: 2, message: error.message };
  if (error instanceof CodecError) {
    return { status: error.code === "schema" ? 2 : 1, message: error.message + hintFor(error) };
  }
  if (isTooLarge(error)) {
    return { status: 1, message: "the data is too large to hold at once: stream it with --lines" };
  }
  return { status: 1, message: messageOf(error) };
}

function hintFor({ code, reason }: CodecError): string {
  if (code === "checksum") return " (--no-verify reads it anyway)";
  if (code === "schema" && /byte order/.test(reason)) return " (--order little, or --order big)";
  return "";
}

function isTooLarge(error: unknown): boolean {
  return (
    codeOf(error) === "ERR_STRING_TOO_LONG" ||
    (error instanceof RangeError && /string length|allocation failed/.test(error.message))
  );
}

/** The `code` of one of Node's errors. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** An error's message. For a system call, it is the cause alone: "permission denied". */
export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno, syscall } = error as NodeJS.ErrnoException;
  return (syscall && errno && getSystemErrorMap().get(errno)?.[1]) || error.message;
}
