import { type CodecNode, type Fault, Input, readValue } from "@bytefit/core/protocol";

/** Where a decoding stood. */
interface Mark {
  readonly pos: number;
  readonly emptyItems: number;
  /** Following a pointer uses up the budget without moving on. */
  readonly budgetEnd: number;
}

/** A part that was read to its end. */
interface Finished extends Mark {
  readonly value: unknown;
}

/** The progress within one unfinished part or loop. */
class Frame {
  /** Its finished parts, in the order of reading; `undefined` for one that must be read again. */
  readonly log: (Finished | undefined)[] = [];
  /** How many of them this attempt has passed. */
  next = 0;
  /** The part after those, in which the last attempt ran out of bytes. */
  unfinished: Frame | undefined;
  /** For a loop: its items, and where the latest pass began. The log covers that pass alone. */
  items: unknown[] | undefined;
  pass: (Mark & { readonly count: number }) | undefined;
}

/** What one attempt at a message leaves for the next. Positions count from the message's start. */
export class Progress {
  readonly root: Frame = new Frame();
  searched: Input["searched"];
}

/**
 * An input that takes up a message where the last attempt ran out of bytes. Decoding is
 * deterministic, so each attempt asks for the same parts in the same order, and those that are
 * finished can be handed back unread. An attempt then costs its new bytes plus the depth.
 *
 * The state is private because a `custom` codec's failed step restores all that is public.
 */
export class ResumingInput extends Input {
  readonly #budget: number = this.budgetEnd;
  #frame: Frame | undefined;
  #shortage: Fault | undefined;
  #excess: number | undefined;

  /** The first want of bytes that may still come. It stands even if a user's function caught it. */
  get shortage(): Fault | undefined {
    return this.#shortage;
  }

  /** The least size of a message that has been found to pass the budget. */
  get excess(): number | undefined {
    return this.#excess;
  }

  /** Replays `progress`, and adds to it. */
  resume(progress: Progress): void {
    this.#frame = progress.root;
    this.#frame.next = 0;
    this.searched = progress.searched;
  }

  /** Interprets `node`. Where there is a `shortage` the result means nothing; else it may throw. */
  attempt(node: CodecNode): unknown {
    // The run is counted against the stand-in, but it is this node that may earn generated code.
    node.coldUses++;
    return readValue(patient(node), this, true);
  }

  override shortOf(count: number): Fault {
    const fault = super.shortOf(count);
    if (fault.code === "truncated" && this.open) this.#shortage ??= fault;
    if (fault.code === "limit") this.#excess = this.pos + count + this.#budget - this.budgetEnd;
    return fault;
  }

  override child(key: string | number | undefined, node: CodecNode): unknown {
    if (this.#shortage) throw this.#shortage;
    // A region has all its bytes before any of it is read.
    const frame = this.inRegion ? undefined : this.#frame;
    if (!frame) return super.child(key, node);
    // Only a `custom` codec reads without a key, and its function may change the objects it gets.
    return this.#step(frame, key === undefined, () => super.child(key, node));
  }

  override collect(loop: (items: unknown[]) => unknown[]): unknown[] {
    if (this.inRegion || !this.#frame) return loop([]);
    return this.#step(this.#frame, false, (frame) => {
      frame.items ??= [];
      if (frame.pass) this.#goTo(frame.pass);
      frame.items.length = frame.pass?.count ?? 0;
      return loop(frame.items);
    }) as unknown[];
  }

  #step(outer: Frame, exposed: boolean, read: (frame: Frame) => unknown): unknown {
    if (outer.items && outer.items.length !== outer.pass?.count)
      this.#beginPass(outer, outer.items);
    const index = outer.next++;
    const finished = outer.log[index];
    if (finished) {
      this.#goTo(finished);
      return finished.value;
    }

    const isLatest = index === outer.log.length;
    const frame = (isLatest && outer.unfinished) || new Frame();
    frame.next = 0;
    this.#frame = frame;
    let result: Finished | undefined;
    try {
      const value = read(frame);
      if (!exposed || Object(value) !== value) {
        result = { value, pos: this.pos, emptyItems: this.emptyItems, budgetEnd: this.budgetEnd };
      }
      return value;
    } finally {
      this.#frame = outer;
      if (isLatest) {
        outer.unfinished = this.#shortage && frame;
        if (!this.#shortage) outer.log.push(result);
      }
    }
  }

  #beginPass(loop: Frame, items: unknown[]): void {
    const { pos, emptyItems, budgetEnd } = this;
    loop.pass = { count: items.length, pos, emptyItems, budgetEnd };
    loop.log.length = 0;
    loop.next = 0;
    loop.unfinished = undefined;
  }

  #goTo(mark: Mark): void {
    this.pos = mark.pos;
    this.emptyItems = mark.emptyItems;
    this.budgetEnd = mark.budgetEnd;
    this.end = Math.min(this.end, mark.budgetEnd);
  }
}

const standIns = /* @__PURE__ */ new WeakMap<CodecNode, CodecNode>();

/** `node`, but silent on a shortage: nearly every chunk ends in one, and an error's stack is dear. */
function patient(node: CodecNode): CodecNode {
  let standIn = standIns.get(node);
  if (!standIn) {
    const read = (input: Input): unknown => {
      try {
        return node.read(input);
      } catch (thrown) {
        if ((input as ResumingInput).shortage) return undefined;
        throw thrown;
      }
    };
    standIns.set(node, (standIn = { ...node, read }));
  }
  return standIn;
}
