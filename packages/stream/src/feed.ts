import { type Step, type Tap, tap } from "./source.ts";

const DONE: Step = { done: true };

/** A source that is read one item at a time, and released once: at its end, on request or on abort. */
export class Feed {
  #released = false;
  readonly #signal: AbortSignal | undefined;
  #tap: Tap | undefined;
  /** Ends the wait for an item, while there is one. */
  #interrupt: (() => void) | undefined;
  #cancelled: Promise<void> | undefined;

  constructor(source: unknown, signal: AbortSignal | undefined) {
    this.#tap = tap(source);
    this.#signal = signal;
    if (signal?.aborted) this.#onAbort();
    else signal?.addEventListener("abort", this.#onAbort);
  }

  /** Whether to go on delivering. Throws the signal's reason after an abort. */
  isWanted(): boolean {
    this.#signal?.throwIfAborted();
    return !this.#released;
  }

  /** The next item. A release cuts the wait short, and gives `done`. */
  async next(): Promise<Step> {
    const source = this.#tap;
    if (!source) return DONE;
    try {
      const step = await new Promise<Step>((resolve, reject) => {
        this.#interrupt = () => resolve(DONE);
        Promise.resolve(source.next()).then(resolve, reject);
      });
      if (step.done) this.#finish();
      return step;
    } catch (error) {
      this.#finish();
      throw error;
    } finally {
      this.#interrupt = undefined;
    }
  }

  /** Stops the source. It never fails, so that it can't hide the error that led to it. */
  release(reason?: unknown): Promise<void> {
    this.#released = true;
    this.#signal?.removeEventListener("abort", this.#onAbort);
    return (this.#cancelled ??= this.#cancel(reason));
  }

  async #cancel(reason: unknown): Promise<void> {
    const source = this.#tap;
    this.#tap = undefined;
    const cancelled = (async () => source?.cancel(reason))().catch(() => {});
    // A generator that is waiting returns only when its wait is over, which may be never.
    if (this.#interrupt) this.#interrupt();
    else await cancelled;
  }

  #finish(): void {
    this.#signal?.removeEventListener("abort", this.#onAbort);
    this.#tap?.finish?.();
    this.#tap = undefined;
  }

  readonly #onAbort = (): void => {
    void this.release(this.#signal?.reason);
  };
}

/**
 * Makes `generator` release `feed` as soon as it is told to stop. By itself it would not before
 * its first step, nor while it waits for the source.
 */
export function releasing<Value>(
  feed: Feed,
  generator: AsyncGenerator<Value, void, undefined>,
): AsyncGenerator<Value, void, undefined> {
  const stop = generator.return.bind(generator);
  const fail = generator.throw.bind(generator);
  generator.return = (value) => feed.release().then(() => stop(value));
  generator.throw = (error) => feed.release(error).then(() => fail(error));
  return generator;
}

/** What `outputsFor` gives for each step of `feed`, its end included. However it stops, `feed` is released. */
export function expand<Output>(
  feed: Feed,
  outputsFor: (step: Step) => Iterable<Output>,
): AsyncGenerator<Output, void, undefined> {
  return releasing(feed, outputsOf(feed, outputsFor));
}

async function* outputsOf<Output>(
  feed: Feed,
  outputsFor: (step: Step) => Iterable<Output>,
): AsyncGenerator<Output, void, undefined> {
  try {
    for (let done = false; !done; ) {
      const step = await feed.next();
      if (!feed.isWanted()) return;
      for (const output of outputsFor(step)) {
        yield output;
        if (!feed.isWanted()) return;
      }
      done = !!step.done;
    }
  } catch (error) {
    await feed.release(error);
    throw error;
  } finally {
    await feed.release();
  }
}
