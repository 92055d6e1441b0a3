// Assertions that need nothing from the runtime.

/** Bytes from hex digits, which spaces may separate. */
export const hex = (digits) =>
  Uint8Array.from(digits.match(/\w\w/g) ?? [], (pair) => Number.parseInt(pair, 16));

/** Text that two values share only if they have the same types, keys and contents. */
function describe(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return `${typeof value} ${value}`;
  const members = Object.keys(value).map((key) => `${key}: ${describe(value[key])}`);
  return `${value.constructor.name} { ${members.sort().join(", ")} }`;
}

export function same(actual, expected) {
  const [got, wanted] = [describe(actual), describe(expected)];
  if (got !== wanted) throw new Error(`expected ${wanted}, got ${got}`);
}

/** Returns what `action` throws, which must have the given properties. */
export function thrownBy(action, properties) {
  try {
    action();
  } catch (error) {
    for (const [key, value] of Object.entries(properties)) same(error[key], value);
    return error;
  }
  throw new Error(`expected an error with ${describe(properties)}`);
}
