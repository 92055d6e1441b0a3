import { CodecError } from "@bytefit/core";
import { copySwapped, dataViewOf, show } from "@bytefit/core/protocol";

/** Reverses the bytes of each element of a typed array, and returns that array. */
export function swapInPlace<List extends ArrayBufferView & { readonly BYTES_PER_ELEMENT: number }>(
  array: List,
): List {
  if (!ArrayBuffer.isView(array) || !array.BYTES_PER_ELEMENT) {
    throw new CodecError("invalid-value", `expected a typed array, got ${show(array)}`);
  }
  const { byteLength, BYTES_PER_ELEMENT: width } = array;
  if (width > 1 && byteLength) {
    const memory = dataViewOf(array, 0, byteLength);
    copySwapped(memory, memory, byteLength, width);
  }
  return array;
}
