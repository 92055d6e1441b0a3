import type { AnyCodec, Codec, DecodeOptions, ErrorCode, Path } from "@bytefit/core";
import { GREEDY, nodeOf } from "@bytefit/core/protocol";
import { expect } from "vitest";
import { caught } from "./caught.ts";
import { codeGenerationAllowed } from "./code-generation.ts";
import { hex, toHex } from "./hex.ts";

export interface WireOptions extends DecodeOptions {
  /** What decoding gives, where that is not the value that was encoded. */
  readonly decoded?: unknown;
  /** For the few values that generated code leaves to the interpreter on purpose. */
  readonly interpreted?: boolean;
}

/** The part of a `CodecError` that a test expects. */
export interface Failure {
  readonly code: ErrorCode;
  readonly path?: Path;
  readonly offset?: number;
  readonly needed?: number;
  readonly message?: string;
}

const USED = 0xa5;
const MARGIN = 3;

/**
 * Asserts that `value` and `wire` are each other's form through every method, that generated code
 * did the work where it may, and that every shorter input is `truncated` unless a `rest` ends it.
 */
export function expectWire(
  definition: AnyCodec,
  value: unknown,
  wire: string | Uint8Array,
  { interpreted, ...given }: WireOptions = {},
): void {
  const codec = definition as Codec;
  const node = nodeOf(codec);
  const { decoded, ...rest } = { decoded: value, ...given };
  // A call with no options at all takes a path of its own.
  const options = Object.keys(rest).length ? rest : undefined;
  const bytes = typeof wire === "string" ? hex(wire) : wire;
  const greedy = node.traits & GREEDY;
  const end = MARGIN + bytes.length;
  const used = new Uint8Array(end + MARGIN).fill(USED);
  const framed = used.slice();
  framed.set(bytes, MARGIN);
  const interpreterRuns = node.coldUses;

  expect(toHex(codec.encode(value, options))).toBe(toHex(bytes));
  expect(codec.encodeInto(value, used, MARGIN, options)).toBe(end);
  expect(toHex(used)).toBe(toHex(framed));
  expect(codec.sizeOf(value, options)).toBe(bytes.length);
  expect(codec.decode(bytes, options)).toStrictEqual(decoded);
  expect(codec.safeDecode(bytes, options)).toStrictEqual({ ok: true, value: decoded });
  expect(codec.decodeAt(greedy ? framed.subarray(0, end) : framed, MARGIN, options)).toStrictEqual({
    value: decoded,
    end,
  });
  expect(bytes.length).toBeGreaterThanOrEqual(codec.minSize);
  expect(bytes.length).toBeLessThanOrEqual(codec.maxSize);
  if (codeGenerationAllowed && !interpreted) {
    expect(node.coldUses - interpreterRuns, "runs left to the interpreter").toBe(0);
  }

  if (greedy) return;
  for (let cut = 0; cut < bytes.length; cut++) {
    const { code, needed = 0 } = caught(() => codec.decode(bytes.subarray(0, cut), options));
    expect(code, `cut at ${cut}`).toBe("truncated");
    expect(needed > 0 && cut + needed <= bytes.length, `needs ${needed} at ${cut}`).toBe(true);
  }
}

/** Asserts that `action` throws a `CodecError` with this code, or with these properties. */
export function expectFailure(action: () => unknown, failure: ErrorCode | Failure): void {
  const { code, path, offset, needed, message } = caught(action);
  expect({ code, path, offset, needed, message }).toMatchObject(
    typeof failure === "string" ? { code: failure } : failure,
  );
}

/** Asserts that decoding `wire` fails so, with options and without: the two take different paths. */
export function expectBadBytes(codec: AnyCodec, wire: string, failure: ErrorCode | Failure): void {
  expectFailure(() => (codec as Codec).decode(hex(wire)), failure);
  expectFailure(() => (codec as Codec).decode(hex(wire), {}), failure);
}

/** Like {@link expectBadBytes}, for encoding `value`. */
export function expectBadValue(
  codec: AnyCodec,
  value: unknown,
  failure: ErrorCode | Failure,
): void {
  expectFailure(() => (codec as Codec).encode(value), failure);
  expectFailure(() => (codec as Codec).encode(value, {}), failure);
  expectFailure(() => (codec as Codec).encodeInto(value, new Uint8Array(1024)), failure);
}
