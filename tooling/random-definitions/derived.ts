/** Starts the name of a field whose value follows from the encoding: a checksum, a region's size. */
export const DERIVED = "derived";

/** A copy of `value` without such fields, which differ between two encodings of the same content. */
export function withoutDerived(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutDerived);
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([key]) => !key.startsWith(DERIVED))
      .map(([key, member]) => [key, withoutDerived(member)]),
  );
}
