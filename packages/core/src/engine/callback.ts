import { Fault, foreignFault, schemaError, show } from "./fault.ts";
import type { Input } from "./input.ts";

export function checkFunction<Callback>(callback: Callback, role: string): Callback {
  if (typeof callback === "function") return callback;
  throw schemaError(`${role} must be a function, got ${show(callback)}`);
}

/** Calls a user's function. What it throws becomes the cause of a fault. */
export function call<Argument, Result>(
  callback: (argument: Argument) => Result,
  argument: Argument,
): Result {
  try {
    return callback(argument);
  } catch (thrown) {
    throw foreignFault(thrown);
  }
}

/** Follows a user's function in a decoding, since bytes that are gone would read as zeros. */
export function assertIntact(input: Input): void {
  if (input.bytes.length < input.end) {
    throw new Fault("invalid-value", "a callback detached or shrank the input");
  }
}

/** {@link assertIntact}, as a condition for generated code. */
export const INTACT = "e<=b.length";
