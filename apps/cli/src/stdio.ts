import type { Readable, Writable } from "node:stream";

interface MaybeTerminal {
  readonly fd?: number;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

/** The part of `process` that the command uses. */
export interface Stdio {
  readonly stdin: Readable & MaybeTerminal;
  readonly stdout: Writable & MaybeTerminal;
  readonly stderr: Writable & MaybeTerminal;
  readonly env: Readonly<Record<string, string | undefined>>;
}

/** Whether standard output takes colours, by the conventions of `NO_COLOR` and `FORCE_COLOR`. */
export function wantsColor({ env, stdout }: Stdio): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR) return !["0", "false"].includes(env.FORCE_COLOR);
  return stdout.isTTY === true && env.TERM !== "dumb";
}
