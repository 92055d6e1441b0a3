/** Below this many milliseconds, some systems' CPU clocks are too coarse to trust. */
const CPU_CLOCK_FLOOR = 20;

/**
 * The milliseconds that `run` takes. A long run can't slip between the turns of other processes as
 * a short one can, so it is not charged for time spent waiting for a core.
 */
export function time(run: () => void): number {
  const before = process.cpuUsage();
  const start = performance.now();
  run();
  const elapsed = performance.now() - start;
  const { user, system } = process.cpuUsage(before);
  const busy = (user + system) / 1000;
  return busy > CPU_CLOCK_FLOOR ? Math.min(elapsed, busy) : elapsed;
}

/** Noise only adds time, so the estimate is a low sample; the very lowest would be luck. */
export function lowDecile(samples: readonly number[]): number {
  return [...samples].sort((a, b) => a - b)[Math.floor(samples.length / 10)] ?? Number.NaN;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
