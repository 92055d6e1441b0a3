// One contender's side of the race, in a process of its own.
import { GCProfiler } from "node:v8";
import { time } from "../timing.ts";
import { type ContenderName, contenders, type Entry } from "./contender.ts";
import { nativeValue, verify } from "./verify.ts";
import {
  type Event,
  type Example,
  eventName,
  eventsOf,
  isBulk,
  STACK_FRAMES,
  workloadNames,
  workloads,
} from "./workloads.ts";

/** Short enough to often run undisturbed on a busy machine. */
const SAMPLE_MILLISECONDS = 2;

/** Work that takes this long is warm once it has been verified. */
const SELF_WARMING_MILLISECONDS = 400;

interface Runner {
  repeat(calls: number): void;
  callsPerSample: number;
}

const runners = new Map<string, Runner>();

/**
 * Each loop is compiled from its own text, so that it calls one function, as a program's would.
 * Inputs rotate and results are kept, so that the compiler can neither fold nor drop the work.
 */
function createRunner(name: string, run: unknown, inputs: unknown[]): Runner {
  const source = `return function repeat(calls) { // ${name}
    for (let call = 0; call < calls; call++) {
      const slot = call & ${inputs.length - 1};
      kept[slot] = run(inputs[slot]);
    }
  }`;
  const repeat = new Function("run", "inputs", "kept", source)(run, inputs, [...inputs]);
  return { repeat, callsPerSample: 1 };
}

/** Runs for about `milliseconds`, settling on the number of calls that fills a sample. */
function warm(runner: Runner, milliseconds: number): void {
  let fastest = Infinity;
  for (let spent = 0; spent < milliseconds; ) {
    const elapsed = time(() => runner.repeat(runner.callsPerSample));
    spent += elapsed;
    fastest = Math.min(fastest, elapsed / runner.callsPerSample);
    const fitting = Math.ceil(SAMPLE_MILLISECONDS / fastest);
    runner.callsPerSample = Math.min(fitting, runner.callsPerSample * 4);
  }
}

/**
 * Verifies and warms the contender, and returns the names of the events that it can enter. Its other
 * workloads are run too, so that the code they share has seen many codecs, as in a real program.
 */
export async function prepare(
  name: ContenderName,
  events: Event[],
  warmUp: number,
): Promise<string[]> {
  const { contender } = await contenders[name].load();
  const wanted = events.map(eventName);
  // A million floats add nothing to that, and take some peers seconds.
  const others = eventsOf(workloadNames.filter((workload) => !isBulk(workload))).filter(
    (event) => !wanted.includes(eventName(event)),
  );
  const made = new Map<string, Example<never>[]>();
  const unwarmed: Runner[] = [];
  for (const event of [...events, ...others]) {
    const { workload, direction } = event;
    const entry: Entry<never> = contender[workload];
    if (!entry[direction]) continue;
    const tenth = event.tenth || others.includes(event);
    const key = `${workload} ${tenth}`;
    const examples = made.get(key) ?? (workloads[workload].examples(tenth) as Example<never>[]);
    made.set(key, examples);
    const inputs = examples.map(({ value, bytes }) =>
      direction === "decode" ? bytes : nativeValue(entry, value),
    );
    const runner = createRunner(eventName(event), entry[direction], inputs);
    runners.set(eventName(event), runner);
    try {
      if (time(() => verify(entry, direction, examples)) > SELF_WARMING_MILLISECONDS) continue;
    } catch (error) {
      throw new Error(`${name}, ${eventName(event)}: ${error}`);
    }
    warm(runner, 10);
    if (events.includes(event)) unwarmed.push(runner);
  }
  // A full collection can discard optimised code, so it comes before the real warm-up.
  made.clear();
  globalThis.gc?.();
  for (const runner of unwarmed) warm(runner, warmUp);
  return wanted.filter((event) => runners.has(event));
}

function runnerOf(event: string): Runner {
  const runner = runners.get(event);
  if (!runner) throw new Error(`Not prepared for ${event}`);
  return runner;
}

/**
 * Lets the next call reuse the last one's memory. Left to the collector's timing, the same copy of
 * 4 MB takes four times as long in one process as in another.
 */
function freeBuffers(): void {
  // The first minor collection only starts to free them, in the background. The second waits for it.
  globalThis.gc?.(true);
  globalThis.gc?.(true);
}

/** Samples for about `milliseconds`. Each sample is the nanoseconds of one call. */
export function sample(event: string, milliseconds: number): number[] {
  const { repeat, callsPerSample: fitting } = runnerOf(event);
  const callsPerSample = isBulk(event) ? 1 : fitting;
  const samples: number[] = [];
  for (let spent = 0; spent < milliseconds; ) {
    if (isBulk(event)) freeBuffers();
    const elapsed = time(() => repeat(callsPerSample));
    spent += elapsed;
    samples.push((elapsed * 1e6) / callsPerSample);
  }
  return samples;
}

/** The garbage collections while `messages` are written in place. */
export function countCollections(messages: number): number {
  const { repeat } = runnerOf(eventName({ workload: "stack", direction: "encode", tenth: false }));
  const profiler = new GCProfiler();
  globalThis.gc?.();
  profiler.start();
  repeat(Math.ceil(messages / STACK_FRAMES));
  return profiler.stop().statistics.length;
}
