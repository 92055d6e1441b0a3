import type { Choices } from "./choices.ts";

const STRANGERS: readonly unknown[] = [
  ...[undefined, null, true, false, Symbol.iterator, Math.abs, {}, [], [0], new Uint8Array(1)],
  ...[0, -0, 1, -1, 1.5, 256, 65536, 2 ** 31, 2 ** 32, 2 ** 53, 1e39, Number.NaN, Infinity],
  ...[0n, 1n, -1n, 2n ** 63n, 2n ** 64n, "", "7", "a", "unknown", "__proto__", "\ud800"],
];

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !ArrayBuffer.isView(value);
}

/** Values that differ a little from `value`, and may or may not be valid in its place. */
function neighboursOf(value: unknown): readonly unknown[] {
  if (typeof value === "number") return [value + 1, value - 1, -value, value + 0.5, `${value}`];
  if (typeof value === "bigint") return [value + 1n, value - 1n, -value, Number(value)];
  if (typeof value === "boolean") return [!value, Number(value)];
  if (typeof value === "string") {
    const endings = ["a", "\0", " ", "é", "€", "\udc00", "a".repeat(300)];
    return [value.slice(1), value.slice(0, -1), ...endings.map((ending) => value + ending)];
  }
  if (Array.isArray(value)) {
    return [value.slice(1), [...value, value[0]], new Array(value.length), { ...value }];
  }
  if (ArrayBuffer.isView(value)) {
    const items = value as Uint8Array;
    const longer = Reflect.construct(items.constructor, [items.length + 1]);
    return [items.subarray(1), longer, [...items], new Int8Array(items.length), items.buffer];
  }
  if (!isRecord(value)) return STRANGERS;
  return [Object.fromEntries(Object.entries(value).slice(1)), Object.create(value), [value]];
}

/** A copy of `value` with one change, at any depth. */
export function mutateValue(value: unknown, choose: Choices): unknown {
  if (!isRecord(value) || !Object.keys(value).length || choose.oneIn(8)) {
    return choose.among(choose.oneIn(3) ? STRANGERS : neighboursOf(value));
  }
  const key = choose.among(Object.keys(value));
  const changed = mutateValue(value[key], choose);
  if (!Array.isArray(value)) return { ...value, [key]: changed };
  return value.map((item, index) => (index === Number(key) ? changed : item));
}

/** A copy of `bytes` with up to three of them changed, added or dropped. */
export function mutateBytes(bytes: Uint8Array, choose: Choices): Uint8Array {
  const result = [...bytes];
  for (let edits = choose.among([1, 1, 2, 3]); edits > 0; edits--) {
    const at = choose.between(0, result.length);
    const old = result[at] ?? 0;
    const byte = choose.among([0, 1, 0x7f, 0x80, 0xff, old + 1, old - 1, choose.between(0, 255)]);
    const edit = choose.among(["change", "change", "change", "add", "drop"]);
    result.splice(at, edit === "add" ? 0 : 1, ...(edit === "drop" ? [] : [byte]));
  }
  return Uint8Array.from(result);
}
