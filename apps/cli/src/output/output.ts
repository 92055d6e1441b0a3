import { codeOf, messageOf, UsageError } from "../failure.ts";
import type { Stdio } from "../stdio.ts";
import { type Destination, openDestination } from "./destination.ts";

/** Gathers small pieces of text or of bytes, so that they cost one write. */
export class Output {
  readonly #destination: Destination;
  readonly #name: string;
  #text = "";
  #bytes: Uint8Array[] = [];

  private constructor(destination: Destination, name: string) {
    this.#destination = destination;
    this.#name = name;
  }

  /** Runs `produce`. If it fails, a stream still gets what came before, and a file is untouched. */
  static async to(
    path: string | undefined,
    stdio: Stdio,
    produce: (output: Output) => void | Promise<void>,
  ): Promise<void> {
    const destination = await openDestination(path ?? "-", stdio).catch((error) => {
      throw new UsageError(`cannot write ${path}: ${messageOf(error)}`);
    });
    const output = new Output(destination, path ?? "the output");
    try {
      await produce(output);
      await output.flush();
      await output.#settle(destination.commit?.());
    } catch (error) {
      if (codeOf(error) === "EPIPE") return;
      if (!destination.commit) await output.flush().catch(() => {});
      throw error;
    } finally {
      await destination.release?.();
    }
  }

  get isTerminal(): boolean {
    return this.#destination.isTerminal === true;
  }

  add(piece: string | Uint8Array): void {
    if (typeof piece === "string") this.#text += piece;
    else this.#bytes.push(piece);
  }

  async flush(): Promise<void> {
    const data = this.#text || Buffer.concat(this.#bytes);
    this.#text = "";
    this.#bytes = [];
    if (data.length) await this.#settle(this.#destination.write(data));
  }

  /** Passes `chunks` on, and flushes before each next one: memory is bounded, a live pipe is live. */
  async *pacing<Chunk>(chunks: AsyncIterable<Chunk>): AsyncGenerator<Chunk, void, undefined> {
    for await (const chunk of chunks) {
      yield chunk;
      await this.flush();
    }
  }

  async #settle(step: Promise<void> | undefined): Promise<void> {
    await step?.catch((error) => {
      if (codeOf(error) === "EPIPE") throw error;
      throw new Error(`cannot write ${this.#name}: ${messageOf(error)}`);
    });
  }
}
