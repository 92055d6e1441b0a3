type Plain = Record<string, unknown>;

function sameItems(left: ArrayLike<unknown>, right: ArrayLike<unknown>): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) {
    if (!Object.is(left[index], right[index])) return false;
  }
  return true;
}

/**
 * Whether two values have the same classes, keys and content, `Object.is` deciding for primitives.
 * Unlike Node's `isDeepStrictEqual` it can skip keys, and takes all NaNs in a typed array for equal.
 */
export function same(left: unknown, right: unknown, skip?: (key: string) => boolean): boolean {
  if (typeof left !== "object" || typeof right !== "object" || !left || !right) {
    return Object.is(left, right);
  }
  if (Object.getPrototypeOf(left) !== Object.getPrototypeOf(right)) return false;
  if (ArrayBuffer.isView(left)) return sameItems(left as Uint8Array, right as Uint8Array);
  if (Array.isArray(left)) {
    const items = right as unknown[];
    return left.length === items.length && left.every((it, at) => same(it, items[at], skip));
  }
  if (left instanceof Error && left.message !== (right as Error).message) return false;
  const keys = Object.keys(left);
  return (
    sameItems(keys, Object.keys(right)) &&
    keys.every((key) => skip?.(key) || same((left as Plain)[key], (right as Plain)[key], skip))
  );
}
