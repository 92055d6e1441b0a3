import { expected, Fault } from "@bytefit/core/protocol";

/** Data that `JSON.stringify` and `JSON.parse` carry unchanged. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

const SPECIAL_FLOATS: readonly unknown[] = ["NaN", "Infinity", "-Infinity", "-0"];

export function floatToJson(value: number): number | string {
  if (Object.is(value, -0)) return "-0";
  return Number.isFinite(value) ? value : String(value);
}

export function isSpecialFloat(json: unknown): json is string {
  return SPECIAL_FLOATS.includes(json);
}

export function floatFromJson(json: unknown): number {
  if (isSpecialFloat(json)) return Number(json);
  if (typeof json !== "number") throw expected('a number, "NaN", "Infinity" or "-Infinity"', json);
  // This is what `JSON.parse` makes of 1e999.
  if (Math.abs(json) === Infinity) throw new Fault("out-of-range", "is too large for a float");
  return json;
}

/** Whether a JSON parser may already have rounded the number. */
export function isInexact(value: number): boolean {
  return Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

export function checkExact(json: number): number {
  if (!isInexact(json)) return json;
  const reason = "is too large to be exact as a JSON number: write it as a decimal string";
  throw new Fault("out-of-range", reason);
}

export function isDecimal(json: unknown): json is string {
  return typeof json === "string" && /^-?\d+$/.test(json);
}

export function bigintFromJson(json: unknown): bigint {
  if (typeof json === "number") checkExact(json);
  if (isDecimal(json) || Number.isInteger(json)) return BigInt(json as string | number);
  throw expected("an integer as a decimal string", json);
}
