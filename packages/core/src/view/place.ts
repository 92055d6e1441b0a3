import { CodecError } from "../codec-error.ts";
import type { CompiledRead } from "../engine/compile.ts";
import { countOf, publish } from "../engine/fault.ts";
import { VERIFY } from "../engine/generator.ts";
import { Input } from "../engine/input.ts";
import { reaches } from "../engine/memory.ts";
import type { CodecNode } from "../engine/node.ts";
import { type ByteOrder, DEFAULT_MAX_DEPTH } from "../engine/options.ts";
import { GrowingOutput, type Output } from "../engine/output.ts";
import { generated, readValue, writeValue } from "../engine/run.ts";
import { shared } from "../engine/shared.ts";

export type Key = string | number;

/** Where a view lies: in its bytes, and in the views around it. */
export interface Place {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly parent: Place | undefined;
  readonly key: Key | undefined;
}

/** How to get at one kind of member, which is called `key` and lies at `at`, within `place`. */
export interface Access {
  /** Whether `get` gives a window on the bytes, which stays true and so can be kept. */
  readonly live: boolean;
  get(place: Place, at: number, key: Key | undefined): unknown;
  set(place: Place, at: number, key: Key | undefined, value: unknown): void;
}

const MAX_KEPT_SCRATCH = 0x10000;

/** Taken while in use, so that a callback which writes to a view gets a buffer of its own. */
let spare: Output | undefined;

function pathOf(place: Place | undefined, key: Key | undefined): Key[] {
  const path = place ? pathOf(place.parent, place.key) : [];
  return key === undefined ? path : [...path, key];
}

/** The error for `thrown`, with the whole path. Its offset, if it has one, counts from `base`. */
export function failure(
  thrown: unknown,
  place: Place,
  key: Key | undefined,
  base: number,
): CodecError {
  const error = thrown instanceof CodecError ? thrown : publish(thrown, 0);
  const { code, reason, path, offset = 0, needed, cause } = error;
  return new CodecError(code, reason, {
    path: [...pathOf(place, key), ...path],
    offset: base + offset,
    needed,
    cause,
  });
}

/** A setter that refuses every write. */
export function refuse(reason: string): (place: Place, at: number, key: Key | undefined) => never {
  return (place, at, key) => {
    throw new CodecError("invalid-value", reason, { path: pathOf(place, key), offset: at });
  };
}

export function load(
  node: CodecNode,
  order: ByteOrder | undefined,
  place: Place,
  at: number,
  key: Key | undefined,
  verifyChecksums: boolean = true,
): unknown {
  const { bytes } = place;
  const compiled = generated<CompiledRead>(node, false, order, undefined);
  if (compiled) {
    const value = compiled(
      bytes,
      at,
      undefined,
      DEFAULT_MAX_DEPTH,
      bytes.length,
      verifyChecksums ? VERIFY : 0,
    );
    if (shared.end >= 0) return value;
  }
  try {
    return readValue(node, new Input(bytes, at, { order, verifyChecksums }), true);
  } catch (thrown) {
    throw failure(thrown, place, key, 0);
  }
}

/** Encodes aside, so that a failure changes nothing, then copies the bytes `from` up to `to`. */
export function store(
  node: CodecNode,
  order: ByteOrder | undefined,
  place: Place,
  at: number,
  key: Key | undefined,
  value: unknown,
  from: number = 0,
  to: number = node.minSize,
): void {
  const { bytes } = place;
  const output = spare ?? new GrowingOutput(64);
  spare = undefined;
  try {
    writeValue(node, output, 0, value, order, DEFAULT_MAX_DEPTH);
    // The buffer may have been detached or shrunk since the view was made.
    if (!reaches(bytes, at + to)) {
      const left = Math.max(bytes.length - at, 0);
      throw new CodecError("overflow", `needs ${countOf(to)}, ${left} left`);
    }
  } catch (thrown) {
    throw failure(thrown, place, key, at);
  }
  const encoded = output.bytes;
  if (to - from > 64) bytes.set(encoded.subarray(from, to), at + from);
  else for (let index = from; index < to; index++) bytes[at + index] = encoded[index] as number;
  if (encoded.length <= MAX_KEPT_SCRATCH) spare = output;
}
