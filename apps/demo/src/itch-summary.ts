import type { ItchRecord } from "./itch-file.ts";

const BUSIEST = 5;

class Tally<Key> extends Map<Key, number> {
  add(key: Key): void {
    this.set(key, (this.get(key) ?? 0) + 1);
  }

  ranked(): [Key, number][] {
    return [...this].sort(([, a], [, b]) => b - a);
  }
}

const figure = (value: number): string =>
  value.toLocaleString("en-US", { maximumFractionDigits: value < 100 ? 2 : 0 });
const clock = (second: number): string => new Date(second * 1000).toISOString().slice(11, 19);
const row = (label: string, value: number): string =>
  `  ${label.padEnd(34)}${figure(value).padStart(12)}`;

/** Counts by type, the busiest symbols, and messages per second: the market's and the reader's. */
export async function summarise(batches: AsyncIterable<ItchRecord[]>): Promise<string> {
  const kinds = new Tally<string>();
  const seconds = new Tally<number>();
  // Executions and cancellations name no symbol, only its number for the day.
  const locates = new Tally<number>();
  const symbols = new Map<number, string>();
  let total = 0;

  const started = performance.now();
  for await (const records of batches) {
    for (const record of records) {
      if (record.kind === "EndOfSession") continue;
      total++;
      kinds.add(
        record.kind === "unknown" ? `unknown type ${JSON.stringify(record.tag)}` : record.kind,
      );
      if (record.kind === "unknown") continue;
      const { value } = record;
      seconds.add(Math.floor(value.timestamp / 1e9));
      if (value.stockLocate !== 0) locates.add(value.stockLocate);
      if ("stock" in value) symbols.set(value.stockLocate, value.stock);
    }
  }
  const elapsed = (performance.now() - started) / 1000;

  const times = [...seconds.keys()].sort((a, b) => a - b);
  const [first = 0, last = 0] = [times[0], times.at(-1)];
  const [peakSecond, peak] = seconds.ranked()[0] ?? [0, 0];
  return [
    `${figure(total)} ITCH 5.0 ${total === 1 ? "message" : "messages"}, from ${clock(first)} to ${clock(last)}`,
    "\nMessages by type",
    ...kinds.ranked().map(([kind, count]) => row(kind, count)),
    "\nBusiest symbols",
    ...locates
      .ranked()
      .slice(0, BUSIEST)
      .map(([locate, count]) => row(symbols.get(locate) ?? `stock locate ${locate}`, count)),
    "\nMessages per second",
    row("in the feed, on average", total / (last - first + 1)),
    row(`in the feed, peak at ${clock(peakSecond)}`, peak),
    row("read and counted in this run", total / elapsed),
  ].join("\n");
}
