// What an instrumented example calls.
import { expect } from "vitest";

export { hex } from "@bytefit/test-support";

export function equals<Value>(actual: Value, expected: unknown): Value {
  expect(actual).toEqual(expected);
  return actual;
}

export function throws(action: () => unknown, quote: string): void {
  expect(action).toThrow(quote);
}

export async function rejects(action: () => Promise<unknown>, quote: string): Promise<void> {
  await expect(action).rejects.toThrow(quote);
}
