import { inspect } from "node:util";
import { CodecError, configure, type DecodeOptions } from "@bytefit/core";
import { same } from "./same.ts";
import type { Target } from "./target.ts";

/** A broken promise. */
export class Violation extends Error {
  constructor(
    readonly promise: string,
    ...evidence: unknown[]
  ) {
    super([promise, ...evidence.map((it) => inspect(it, { depth: 8 }))].join("\n"));
  }
}

/** `safeDecode` and the interpreter wrap what they catch, so a crash can hide as a cause. */
function isCrash(error: unknown): boolean {
  if (!(error instanceof CodecError)) return true;
  const { cause } = error;
  return cause instanceof TypeError && /^Cannot |is not (a function|iterable)/.test(cause.message);
}

function holdsNaN(value: unknown): boolean {
  return typeof value === "object" && value
    ? Object.values(value).some(holdsNaN)
    : Number.isNaN(value);
}

function outcomeOf<Value>(jit: "eager" | false, run: () => Value): Value | CodecError {
  configure({ jit });
  try {
    return run();
  } catch (error) {
    if (isCrash(error)) throw new Violation("only a CodecError is thrown", error);
    return error as CodecError;
  }
}

function agreed<Value>(run: () => Value): Value | CodecError {
  const generated = outcomeOf("eager", run);
  const interpreted = outcomeOf(false, run);
  if (same(generated, interpreted)) return interpreted;
  throw new Violation("the engines agree", generated, interpreted);
}

/** Holds one input to every promise, and says whether it was accepted. Throws a `Violation`. */
export function check(target: Target, bytes: Uint8Array, verifyChecksums: boolean): boolean {
  const { decode, encode, order, isDerived } = target;
  // A call without options has generated code of its own.
  const strict = order && { order };
  const given: DecodeOptions | undefined = verifyChecksums ? strict : { order, verifyChecksums };
  const value = agreed(() => decode(bytes, given));
  if (value instanceof CodecError) return false;
  if (!encode) return true;

  const encoded = agreed(() => encode(value, strict));
  if (encoded instanceof CodecError) throw new Violation("a decoded value encodes", encoded);
  if (verifyChecksums && same(encoded, bytes)) return true;
  const again = outcomeOf("eager", () => decode(encoded, strict));
  if (!same(again, value, isDerived)) throw new Violation("a value comes back", value, again);
  const settled = outcomeOf("eager", () => encode(again, strict));
  // JavaScript does not keep the payload of a NaN.
  if (same(settled, encoded) || holdsNaN(value)) return true;
  throw new Violation("derived fields settle", encoded, settled);
}
