import { CodecError } from "@bytefit/core";

/** The `CodecError` that `action` throws. Fails the test if it returns or throws anything else. */
export function caught(action: () => unknown): CodecError {
  try {
    action();
  } catch (error) {
    if (error instanceof CodecError) return error;
    throw new Error(`Expected a CodecError, but got ${String(error)}`, { cause: error });
  }
  throw new Error("Expected a CodecError, but nothing was thrown");
}
