import { formatPath } from "@bytefit/core/protocol";
import { stringify } from "fast-check";

/** Equality of scalars as codecs see it: a bigint field takes `5` for `5n`. */
export function isSame(given: unknown, found: unknown): boolean {
  if (typeof found === "bigint" && Number.isSafeInteger(given)) return given === Number(found);
  return Object.is(given, found);
}

/** A collection as the list of its contents, or `undefined` for any other object. */
function itemsOf(value: object): unknown[] | undefined {
  return Symbol.iterator in value ? [...(value as Iterable<unknown>)] : undefined;
}

/**
 * Says where `found` first departs from `given`. Members that `given` leaves out are for the codec
 * to fill in, so they are not compared.
 */
export function difference(
  given: unknown,
  found: unknown,
  path: readonly (string | number)[] = [],
): string | undefined {
  if (isSame(given, found)) return undefined;
  const name = (): string => formatPath([...path]) || "the value";
  const changed = (): string =>
    `${name()} was ${stringify(given)}, and came back as ${stringify(found)}`;
  if (typeof given !== "object" || typeof found !== "object" || !given || !found) return changed();
  const [before, after] = [itemsOf(given), itemsOf(found)];
  if (before?.length !== after?.length) return changed();
  const entries = before ? [...before.entries()] : Object.entries(given);
  for (const [key, member] of entries) {
    const inner = difference(member, Reflect.get(after ?? found, key), [...path, key]);
    if (inner) return inner;
  }
  // A Date, a URL or a class with private fields shows its content only as text or as a primitive.
  if (before || entries.length || !Object.getPrototypeOf(given)) return undefined;
  if (given instanceof Date) return isSame(+given, +found) ? undefined : changed();
  return String(given) === String(found) ? undefined : changed();
}
