import type { Options } from "../options.ts";
import { lowDecile } from "../timing.ts";
import { startWorker, type Worker } from "../worker.ts";
import type { ContenderName } from "./contender.ts";
import { type Event, eventName, eventsOf, isBulk, workloads } from "./workloads.ts";

/** The nanoseconds of one call, for each contender that entered the event. */
export interface Result extends Event {
  times: Partial<Record<ContenderName, number>>;
}

export interface Outcome {
  results: Result[];
  collections: number | undefined;
}

export const GC_MESSAGES = 10_000_000;

/** The milliseconds that a contender has for one event in one round. */
const TURN = 6;

/**
 * Each heat has fresh processes. The same small function can be half as slow again in one process
 * as in the next, for as long as that process lives.
 */
const HEATS = 4;

/** In each heat. */
const ROUNDS = 8;

/** Those whose ratios are close are also timed at a tenth of the size, and never sit out. */
const watched: ContenderName[] = ["hand", "bytefit"];

interface Tally {
  samples: number[];
  lastRound: number;
}

interface Lane {
  name: ContenderName;
  worker: Worker<"lane">;
  tallies: Map<string, Tally>;
}

/** One call can outlast many turns. Such a contender sits out until the others have caught up. */
function isDue(name: ContenderName, tally: Tally, round: number): boolean {
  if (watched.includes(name) || tally.samples.length === 0) return true;
  const turnsPerCall = Math.min(...tally.samples) / 1e6 / TURN;
  return round - tally.lastRound >= turnsPerCall;
}

/**
 * Only one process runs at a time, and the contenders take short turns at each event, so that a
 * slow spell of the machine falls on all alike.
 */
async function takeTurns(lanes: Lane[], events: string[]): Promise<void> {
  for (let round = 0; round < ROUNDS; round++) {
    for (const event of events) {
      for (const { name, worker, tallies } of lanes) {
        const tally = tallies.get(event);
        if (!tally || !isDue(name, tally, round)) continue;
        tally.samples.push(...(await worker.call("sample", event, TURN)));
        tally.lastRound = round;
      }
    }
  }
}

async function runHeat(lanes: Lane[], events: Event[], quick: boolean): Promise<void> {
  const whole = events.filter(({ tenth }) => !tenth);
  for (const { name, worker, tallies } of lanes) {
    const entered = watched.includes(name) ? events : whole;
    for (const event of await worker.call("prepare", name, entered, quick ? 40 : 80)) {
      tallies.set(event, { samples: [], lastRound: -Infinity });
    }
  }
  // The collections that the bulk events force would discard the others' optimised code.
  const names = events.map(eventName);
  await takeTurns(
    lanes,
    names.filter((name) => !isBulk(name)),
  );
  await takeTurns(lanes, names.filter(isBulk));
}

/** Runs the heats, and pools each contender's samples. */
export async function race({ contenders, workloads: chosen, quick }: Options): Promise<Outcome> {
  const whole = eventsOf(chosen);
  const tenths = whole
    .filter(({ workload }) => workloads[workload].scales)
    .map((event) => ({ ...event, tenth: true }));
  const events = [...whole, ...tenths];
  const finished: Lane[] = [];
  let collections: number | undefined;

  for (let heat = 0; heat < (quick ? 1 : HEATS); heat++) {
    const lanes = contenders.map(
      (name): Lane => ({ name, worker: startWorker("lane"), tallies: new Map() }),
    );
    try {
      await runHeat(lanes, events, quick);
      const ours = lanes.find(({ name }) => name === "bytefit" && chosen.includes("stack"));
      collections ??= await ours?.worker.call("countCollections", GC_MESSAGES);
    } finally {
      for (const { worker } of lanes) worker.close();
    }
    finished.push(...lanes);
  }

  const results = events.map((event): Result => {
    const times: Result["times"] = {};
    for (const contender of contenders) {
      const samples = finished
        .filter(({ name }) => name === contender)
        .flatMap(({ tallies }) => tallies.get(eventName(event))?.samples ?? []);
      if (samples.length) times[contender] = lowDecile(samples);
    }
    return { ...event, times };
  });
  return { results, collections };
}
