/** Why an operation failed. */
export type ErrorCode =
  | "truncated"
  | "trailing-bytes"
  | "out-of-range"
  | "invalid-value"
  | "checksum"
  | "limit"
  | "overflow"
  | "schema";

/** The keys and indices that lead from the outermost value to a field. */
export type Path = readonly (string | number)[];

/** Where a {@link CodecError} happened, and what led to it. */
export interface ErrorDetails {
  readonly path?: Path;
  readonly offset?: number | undefined;
  readonly needed?: number | undefined;
  readonly cause?: unknown;
}

/** Spells a path as code would: `orders[3].price`. */
export function formatPath(path: Path): string {
  return path
    .map((key, index) =>
      typeof key === "string" && /^[a-z_$][\w$]*$/i.test(key)
        ? (index ? "." : "") + key
        : `[${JSON.stringify(key)}]`,
    )
    .join("");
}

/** The one error that bytefit throws: `orders[3].price at byte 41: needs 4 bytes, 2 left`. */
export class CodecError extends Error {
  declare readonly code: ErrorCode;
  declare readonly path: Path;
  /** Where the failing field starts, counted from the start of the input or target. */
  declare readonly offset: number;
  /** The message without the path and the offset. */
  declare readonly reason: string;
  /** For `truncated`: at least this many bytes are missing. */
  declare readonly needed?: number;

  constructor(code: ErrorCode, reason: string, details: ErrorDetails = {}) {
    const { path = [], offset, needed, cause } = details;
    super(
      offset === undefined ? reason : `${formatPath(path)} at byte ${offset}: ${reason}`.trim(),
      cause === undefined ? undefined : { cause },
    );
    Object.assign(
      this,
      { name: "CodecError", code, path, offset: offset ?? 0, reason },
      needed && { needed },
    );
  }

  /** Also recognises an error from the other module kind's copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore-start lint/complexity/noThisInStatic: a subclass inherits this method.
    return this === CodecError
      ? value instanceof Error && value.name === "CodecError"
      : super[Symbol.hasInstance](value);
    // biome-ignore-end lint/complexity/noThisInStatic: see above.
  }
}
