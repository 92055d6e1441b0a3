import { CodecError, type ErrorCode, type Path } from "../codec-error.ts";

/**
 * A failure on its way out of the interpreter. It collects its path as it unwinds and becomes a
 * `CodecError` at the public boundary, so success never pays for paths or stack traces.
 */
export class Fault {
  /** A brand rather than `instanceof`, because nodes from `require` and `import` can mix. */
  readonly "~fault" = true;
  readonly path: (string | number)[] = [];
  declare offset?: number;
  declare needed?: number;
  declare readonly code: ErrorCode;
  declare readonly reason: string;
  declare readonly cause: unknown;

  constructor(code: ErrorCode, reason: string, cause?: unknown) {
    this.code = code;
    this.reason = reason;
    this.cause = cause;
  }
}

/** Notes that `thrown` came out of the field `key`, which starts at `offset`. */
export function locate(thrown: unknown, offset: number, key?: string | number): Fault {
  const fault = (thrown as Fault | undefined)?.["~fault"]
    ? (thrown as Fault)
    : // The engine reports a full stack and a failed allocation as a RangeError.
      foreignFault(thrown, thrown instanceof RangeError ? "limit" : "invalid-value");
  fault.offset ??= offset;
  if (key !== undefined) fault.path.unshift(key);
  return fault;
}

/** Wraps what code outside the library threw. */
export function foreignFault(thrown: unknown, code: ErrorCode = "invalid-value"): Fault {
  return new Fault(
    code,
    thrown instanceof Error ? thrown.message : `threw ${show(thrown)}`,
    thrown,
  );
}

/** The public error for whatever an operation that began at `offset` threw. */
export function publish(thrown: unknown, offset: number): CodecError {
  const fault = locate(thrown, offset);
  return new CodecError(fault.code, fault.reason, fault);
}

/** The same error, for bytes that turn out to start at `base` in something larger. */
export function rebase(error: CodecError, base: number): CodecError {
  const { code, reason, path, offset, needed, cause } = error;
  return new CodecError(code, reason, { path, offset: base + offset, needed, cause });
}

export function schemaError(reason: string, path: Path = []): CodecError {
  return new CodecError("schema", reason, { path });
}

/** The fault for a value of the wrong type. */
export function expected(what: string, value: unknown): Fault {
  return new Fault("invalid-value", `expected ${what}, got ${show(value)}`);
}

/** A short description of any value, made without running the value's own code. */
export function show(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  }
  if (typeof value === "bigint") return `${value}n`;
  if (Object(value) !== value) return String(value);
  return Array.isArray(value) ? "an array" : typeof value === "object" ? "an object" : "a function";
}

export function countOf(count: number, unit: string = "byte"): string {
  return `${count} ${unit}${count === 1 ? "" : "s"}`;
}
