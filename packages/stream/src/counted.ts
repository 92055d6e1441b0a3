import { CodecError } from "@bytefit/core";
import { MAX_EMPTY_ITEMS } from "@bytefit/core/protocol";

/** Returns a check for each pass of a counted loop, which input does not bound if it reads nothing. */
export function emptyItemGuard(): (start: number, end: number) => void {
  let emptyItems = 0;
  return (offset, end) => {
    if (end === offset && ++emptyItems > MAX_EMPTY_ITEMS) {
      throw new CodecError("limit", `more than ${MAX_EMPTY_ITEMS} items take no bytes`, { offset });
    }
  };
}
