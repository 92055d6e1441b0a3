import { dataViewOf, viewOf, WORTH_A_VIEW } from "@bytefit/core/protocol";

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
const MIN_STORE = 2048;
/** A larger store is dropped once the message that needed it has gone. */
const MAX_IDLE_STORE = 1 << 20;

/**
 * Bytes that have arrived and not yet been read. Those from `start` to `end` of `bytes` are at hand:
 * in the caller's chunk itself, or in a store where a message spans chunks.
 */
export class Backlog {
  bytes: Uint8Array = NO_BYTES;
  view: DataView | undefined;
  start = 0;
  end = 0;
  /** The offset in the stream of `bytes[0]`. */
  #base = 0;

  #store: Uint8Array = NO_BYTES;
  #storeView: DataView | undefined;
  /** Whether a value may be a view of the store, which can then only be appended to. */
  #lent = false;
  /** How much of the store was in use when a chunk took over. */
  #storeEnd = 0;

  /** The caller's chunk while it waits behind the store, and how much of it has moved there. */
  #waiting: Uint8Array = NO_BYTES;
  #moved = 0;

  /** The offset in the stream of the next byte. */
  get position(): number {
    return this.#base + this.start;
  }

  /** How many bytes are at hand. */
  get available(): number {
    return this.end - this.start;
  }

  /** Adds a chunk without copying it. Call `detach` before its owner gets to change it. */
  add(chunk: Uint8Array): void {
    this.detach();
    this.#waiting = chunk;
    this.#returnToChunk();
  }

  /** Brings up to `count` more bytes to hand. Returns `false` if there are none. */
  extend(count: number): boolean {
    const from = this.#moved;
    const moving = Math.min(count, this.#waiting.length - from);
    if (moving <= 0) return false;
    this.#makeRoom(moving);
    this.bytes.set(this.#waiting.subarray(from, from + moving), this.end);
    this.end += moving;
    this.#moved += moving;
    return true;
  }

  /** Moves past `count` of the bytes at hand. */
  advance(count: number): void {
    this.start += count;
    if (this.#waiting !== NO_BYTES) this.#returnToChunk();
  }

  /** Copies whatever is unread out of the caller's chunk. */
  detach(): void {
    this.#makeRoom(0);
    this.extend(Infinity);
    this.#waiting = NO_BYTES;
    this.#moved = 0;
  }

  /** Puts the bytes at hand in memory that is never written again, so that a value may view them. */
  lend(): void {
    if (this.bytes !== this.#store || this.#waiting !== NO_BYTES) this.detach();
    this.#lent = true;
  }

  /** Drops all bytes. The next to arrive is at `position` in the stream. */
  restart(position: number): void {
    this.start = this.end;
    this.#base = position - this.start;
    this.#waiting = NO_BYTES;
    this.#moved = 0;
  }

  /** A view of the bytes at hand. */
  unread(): Uint8Array {
    return viewOf(this.bytes, this.start, this.available);
  }

  /** Goes over to the waiting chunk, once all that is unread lies in it. */
  #returnToChunk(): void {
    const chunk = this.#waiting;
    const start = this.#moved - this.available;
    if (start < 0) return;
    const view = chunk.length > WORTH_A_VIEW ? dataViewOf(chunk, 0, chunk.length) : undefined;
    this.#storeEnd = this.end;
    this.#show(chunk, view, start, chunk.length);
    this.#waiting = NO_BYTES;
    this.#moved = 0;
  }

  /** Puts the bytes at hand in the store, with room for `count` more behind them. */
  #makeRoom(count: number): void {
    const { bytes, start, end, available } = this;
    const size = available + count;
    const oversized = this.#store.length > Math.max(MAX_IDLE_STORE, 4 * size);
    const inStore = bytes === this.#store;
    if (inStore && !oversized && end + count <= bytes.length) return;

    let to = !this.#lent ? 0 : inStore ? end : this.#storeEnd;
    if (oversized || to + size > this.#store.length) {
      this.#store = new Uint8Array(size && Math.max(size + available, MIN_STORE));
      this.#storeView = new DataView(this.#store.buffer);
      this.#lent = false;
      to = 0;
    }
    if (bytes === this.#store) bytes.copyWithin(to, start, end);
    else if (available) this.#store.set(bytes.subarray(start, end), to);
    this.#show(this.#store, this.#storeView, to, to + available);
  }

  #show(bytes: Uint8Array, view: DataView | undefined, start: number, end: number): void {
    this.#base = this.position - start;
    this.bytes = bytes;
    this.view = view;
    this.start = start;
    this.end = end;
  }
}
