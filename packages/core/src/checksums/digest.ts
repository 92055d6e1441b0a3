import { call } from "../engine/callback.ts";
import { expected } from "../engine/fault.ts";
import { type ByteSource, copyOf, toBytes } from "../engine/memory.ts";
import type { RangeDigest } from "../refs/contract.ts";

/** A checksum function that can also work on part of a buffer, without a copy or a view. */
interface Ranged {
  "~range"?: RangeDigest;
}

/** The public function for a digest of ranges. */
export function checksumFunction(
  range: (...span: Parameters<RangeDigest>) => number,
): (bytes: ByteSource) => number {
  const whole = (source: ByteSource): number => {
    const bytes = toBytes(source);
    return range(bytes, 0, bytes.length, 0, 0);
  };
  return Object.assign(whole, { "~range": range });
}

/** Any checksum function as a digest of ranges. A user's gets a copy, which it may keep or change. */
export function rangeDigestOf(compute: ((bytes: never) => unknown) & Ranged): RangeDigest {
  return (
    compute["~range"] ??
    ((bytes, start, end, holeStart, holeEnd) => {
      const covered = copyOf(bytes, start, end - start);
      if (holeStart >= start) covered.fill(0, holeStart - start, holeEnd - start);
      const digest = call(compute, covered as never);
      if (digest === undefined) throw expected("a checksum from the function", digest);
      return digest;
    })
  );
}
