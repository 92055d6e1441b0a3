import type { Stdio } from "../stdio.ts";

const MIB = 2 ** 20;

/** A smaller file is done before a bar could be read. */
export const LONG_FILE: number = 4 * MIB;

export interface Progress {
  advance(bytes: number): void;
  /** Erases the bar. */
  stop(): void;
}

/** A bar on standard error, if that is a terminal and the file is long. */
export async function startProgress(
  total: number,
  { stderr, env }: Stdio,
): Promise<Progress | undefined> {
  if (total < LONG_FILE || !stderr.isTTY || env.TERM === "dumb") return undefined;
  const { SingleBar, Presets } = (await import("cli-progress")).default;
  const bar = new SingleBar(
    {
      stream: stderr,
      format: `{bar} {percentage}% of ${(total / MIB).toFixed(1)} MiB, {eta_formatted} left`,
      barsize: 30,
      etaBuffer: 200,
      clearOnComplete: true,
      // Otherwise it turns wrapping off, and Ctrl-C would leave the terminal that way.
      linewrap: true,
    },
    Presets.shades_classic,
  );
  bar.start(total, 0);
  return { advance: (bytes) => bar.increment(bytes), stop: () => bar.stop() };
}
