import { expected, schemaError, show } from "./fault.ts";

// Field access that is safe for any key. `__proto__`, `constructor` and the like are ordinary
// names here: they are read and written as own properties, and never reach a prototype.

export type Plain = Record<string, unknown>;

export function isInherited(key: string): boolean {
  return key in Object.prototype;
}

export function getField(object: Plain, key: string | number, inherited?: boolean): unknown {
  return inherited && !Object.hasOwn(object, key) ? undefined : object[key];
}

export function setField(object: Plain, key: string, inherited: boolean, value: unknown): void {
  if (!inherited) object[key] = value;
  else Object.defineProperties(object, Object.getOwnPropertyDescriptors({ [key]: value }));
}

export function asStruct(value: unknown): Plain {
  if (Object(value) !== value) throw expected("an object", value);
  return value as Plain;
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  if (!ArrayBuffer.isView(value) || !("length" in value)) return Array.isArray(value);
  // A view that has lost its memory looks empty, but `at` throws.
  if (!value.length) (value as Uint8Array).at(0);
  return true;
}

export function isStructSource(value: string): string {
  return `typeof ${value}==="object"&&${value}!==null`;
}

export function fieldSource(object: string, key: string): string {
  const name = JSON.stringify(key);
  const access = `${object}[${name}]`;
  return isInherited(key) ? `Object.hasOwn(${object},${name})?${access}:undefined` : access;
}

export function literalSource(members: readonly (readonly [key: string, value: string])[]): string {
  return `{${members.map(([key, value]) => `${key === "__proto__" ? '["__proto__"]' : JSON.stringify(key)}:${value}`)}}`;
}

/** The entries of an object that lists named members, such as a union's cases. */
export function membersOf(members: unknown, role: string): [string, unknown][] {
  // `{ __proto__: x }` sets the prototype, and the member would go missing in silence.
  if (
    typeof members !== "object" ||
    !members ||
    Object.getPrototypeOf(Object.getPrototypeOf(members) ?? members)
  ) {
    throw schemaError(`${role} must be a plain object, got ${show(members)}`);
  }
  return Object.entries(members);
}

/** Like {@link membersOf}, where order matters. An array of entries is accepted too. */
export function orderedMembersOf(members: unknown, role: string): [string, unknown][] {
  const listed = Array.isArray(members);
  const entries: [string, unknown][] = listed ? members : membersOf(members, role);
  const seen = new Set<string>();
  for (const entry of entries) {
    const key = Array.isArray(entry) && entry[0];
    if (typeof key !== "string" || seen.has(key)) {
      throw schemaError(
        `${role} must each have a unique name, got ${show(key || entry)}`,
        key ? [key] : [],
      );
    }
    // An object moves a key such as "0" to its front, whatever the order in the source.
    if (!listed && /^(0|[1-9]\d*)$/.test(key)) {
      throw schemaError(`${role} must be entries to keep the order of ${key}`, [key]);
    }
    seen.add(key);
  }
  return entries;
}
