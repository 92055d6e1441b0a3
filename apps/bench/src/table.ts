export type Row = readonly string[];

/** Prints rows under a title, the first `labels` columns to the left and the others to the right. */
export function printTable(title: string, rows: readonly Row[], labels = 1): void {
  const width = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const align = (cell: string, column: number) =>
    column < labels ? cell.padEnd(width(column)) : cell.padStart(width(column));
  console.log(`\n${title}\n`);
  for (const row of rows) console.log(`  ${row.map(align).join("  ")}`.trimEnd());
}

/** Three significant digits. */
export function figure(value: number): string {
  return value >= 100 ? Math.round(value).toLocaleString("en") : value.toPrecision(3);
}

export function duration(nanoseconds: number): string {
  if (nanoseconds >= 1e9) return `${figure(nanoseconds / 1e9)} s`;
  if (nanoseconds >= 1e6) return `${figure(nanoseconds / 1e6)} ms`;
  if (nanoseconds >= 1e3) return `${figure(nanoseconds / 1e3)} µs`;
  return `${figure(nanoseconds)} ns`;
}

/** A measured figure, with the bound that it must keep and the one that it aims for. */
export interface Target {
  name: string;
  value: number;
  bound: "≤" | "<" | "≥" | ">";
  must: number;
  aim?: number;
}

export function verdict({ value, bound, must, aim }: Target): string {
  const keeps = (limit: number) =>
    ({ "≤": value <= limit, "<": value < limit, "≥": value >= limit, ">": value > limit })[bound];
  if (!keeps(must)) return "MISSED";
  return aim !== undefined && keeps(aim) ? "aim met" : "met";
}

export function printTargets(title: string, targets: readonly Target[]): void {
  if (targets.length === 0) return;
  const rows = targets.map((target) => [
    target.name,
    Number.isInteger(target.value) ? target.value.toLocaleString("en") : figure(target.value),
    `${target.bound} ${target.must.toLocaleString("en")}`,
    target.aim?.toString() ?? "",
    verdict(target),
  ]);
  printTable(title, [["", "measured", "must", "aim"], ...rows]);
}
