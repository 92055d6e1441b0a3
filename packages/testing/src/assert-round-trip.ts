import type { AnyCodec, ByteOrder, Codec } from "@bytefit/core";
import { nodeOf, OPAQUE, UNORDERED } from "@bytefit/core/protocol";
import { check, property, stringify } from "fast-check";
import { Inputs } from "./arbitrary.ts";
import { difference } from "./difference.ts";
import { Flaw } from "./draw.ts";
import type { ArbitraryOptions } from "./options.ts";
import { Plan } from "./plan.ts";

/** Options for `assertRoundTrip`. Without `order`, a codec that needs one is checked in both. */
export interface RoundTripOptions extends ArbitraryOptions {
  /** How many values to try. The default is fast-check's, 100. */
  readonly numRuns?: number | undefined;
  /** Repeats the run that reported this seed. */
  readonly seed?: number | undefined;
}

/** A law that does not hold, with labelled lines of evidence. */
class Violation {
  constructor(
    readonly problem: string,
    readonly evidence: Readonly<Record<string, string>>,
    readonly cause?: unknown,
  ) {}
}

function hex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(" ") || "(none)";
}

function checkLaws(codec: Codec, value: unknown, order: ByteOrder | undefined): void {
  const evidence: Record<string, string> = { value: stringify(value), ...(order && { order }) };
  const options = { order: order as ByteOrder };
  const fail = (problem: string, cause?: unknown): never => {
    throw new Violation(problem, evidence, cause);
  };
  const step = <Result>(name: string, action: () => Result): Result => {
    try {
      return action();
    } catch (cause) {
      return fail(`${name} failed: ${(cause as Error).message}`, cause);
    }
  };

  const bytes = step("encode", () => codec.encode(value, options));
  const { length } = bytes;
  evidence.bytes = hex(bytes);
  if (length < codec.minSize || length > codec.maxSize) {
    fail(`the length is ${length}, outside the bounds ${codec.minSize} to ${codec.maxSize}`);
  }
  const size = step("sizeOf", () => codec.sizeOf(value, options));
  if (size !== length) fail(`the length is ${length}, but sizeOf gives ${size}`);

  const decoded = step("decode", () => codec.decode(bytes, options));
  evidence.decoded = stringify(decoded);
  const lost = difference(value, decoded);
  if (lost) fail(lost);

  evidence.again = hex(step("encoding the decoded value", () => codec.encode(decoded, options)));
  if (evidence.again !== evidence.bytes) fail("the decoded value encodes to other bytes");
}

/**
 * Checks, for many inputs, that a value survives `encode` and `decode`, that it then encodes to the
 * same bytes, and that their length agrees with `sizeOf` and the codec's bounds. It throws an
 * `Error` that shows the simplest value it can find for which one of those fails.
 */
export function assertRoundTrip(codec: AnyCodec, options: RoundTripOptions = {}): void {
  const { numRuns, seed, order } = options;
  const node = nodeOf(codec);
  const orders =
    !order && node.traits & (UNORDERED | OPAQUE) ? (["big", "little"] as const) : [order];
  const laws = property(new Inputs(new Plan(node, options, true)), (value) => {
    if (value instanceof Flaw) {
      const where = value.path.length ? { in: value.path.join(".") } : undefined;
      throw new Violation(value.problem, { ...where, value: stringify(value.value) });
    }
    for (const each of orders) checkLaws(codec as Codec, value, each);
  });
  const run = check(laws, {
    ...(numRuns !== undefined && { numRuns }),
    ...(seed !== undefined && { seed }),
  });
  if (!run.failed) return;
  const violation = run.errorInstance;
  if (!(violation instanceof Violation)) throw violation ?? new Error("The check was interrupted");
  const lines = Object.entries({ ...violation.evidence, seed: run.seed }).map(
    ([label, text]) => `  ${label.padEnd(8)} ${text}`,
  );
  const { problem, cause } = violation;
  throw new Error(
    [`The round trip fails: ${problem}`, ...lines].join("\n"),
    cause ? { cause } : {},
  );
}
