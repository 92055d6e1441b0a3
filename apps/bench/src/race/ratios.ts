import { endianness } from "node:os";
import type { Target } from "../table.ts";
import { geometricMean } from "../timing.ts";
import { type ContenderName, contenderNames, contenders } from "./contender.ts";
import { GC_MESSAGES, type Outcome, type Result } from "./race.ts";
import { eventName } from "./workloads.ts";

export const peers = contenderNames.filter((name) => contenders[name].role.endsWith("peer"));
const interpreters = peers.filter((name) => contenders[name].role === "interpreting peer");

export function fastest({ times }: Result, among: ContenderName[]): ContenderName | undefined {
  return among.filter((name) => name in times).sort((a, b) => (times[a] ?? 0) - (times[b] ?? 0))[0];
}

function ratio({ times }: Result, a: ContenderName | undefined, b: ContenderName): number {
  return ((a && times[a]) ?? Number.NaN) / (times[b] ?? Number.NaN);
}

// Each is NaN where one of its contenders did not run.
export const overHand = (result: Result) => ratio(result, "bytefit", "hand");
export const lead = (result: Result) => ratio(result, fastest(result, peers), "bytefit");
export const interpretedLead = (result: Result) =>
  ratio(result, fastest(result, interpreters), "no-jit");

/** How many times longer ten times the data takes. */
export function growth(result: Result, all: Result[], name: ContenderName): number {
  const tenth = all.find((each) => eventName(each) === eventName({ ...result, tenth: true }));
  return (result.times[name] ?? Number.NaN) / (tenth?.times[name] ?? Number.NaN);
}

/** Every target that the contenders and workloads of this run can speak to. */
export function targets({ results: all, collections }: Outcome): Target[] {
  const results = all.filter(({ tenth }) => !tenth);
  const worst = (
    name: string,
    of: (result: Result) => number,
    limits: Omit<Target, "name" | "value">,
    among = results,
  ): Target[] =>
    among
      .map((result) => ({ name: `${name}, worst: ${eventName(result)}`, value: of(result) }))
      .filter(({ value }) => !Number.isNaN(value))
      .sort((a, b) => (limits.bound === "≤" ? b.value - a.value : a.value - b.value))
      .slice(0, 1)
      .map((target) => ({ ...target, ...limits }));

  const hostOrder = endianness() === "LE" ? "f32le" : "f32be";
  const copies = results.filter(({ workload }) => workload === hostOrder);
  const candidates: Target[] = [
    ...worst("bytefit ÷ hand", overHand, { bound: "≤", must: 1.5, aim: 1.1 }),
    {
      name: "fastest peer ÷ bytefit, geometric mean",
      value: geometricMean(results.map(lead).filter((value) => !Number.isNaN(value))),
      bound: "≥",
      must: 10,
      aim: 20,
    },
    ...worst("fastest peer ÷ bytefit", lead, { bound: ">", must: 1 }),
    ...worst("fastest interpreter ÷ no-jit", interpretedLead, { bound: ">", must: 1, aim: 2 }),
    ...worst("typedArray ÷ a plain copy", overHand, { bound: "≤", must: 1.2, aim: 1 }, copies),
    ...worst("ten times the data", (result) => growth(result, all, "bytefit"), {
      bound: "≤",
      must: 12,
    }),
    {
      name: `collections in ${GC_MESSAGES.toLocaleString("en")} StackWriter messages`,
      value: collections ?? Number.NaN,
      bound: "≤",
      must: 0,
    },
  ];
  return candidates.filter(({ value }) => !Number.isNaN(value));
}
