// JSON for values whose type the definition does not give: those of `transform` and `custom`.
// What JSON lacks is a bare string where the guide expects that type, and an escape elsewhere.

import { expected, Fault, show } from "@bytefit/core/protocol";
import { fromHex, toHex } from "../hex.ts";
import type { Guide } from "./guide.ts";
import {
  bigintFromJson,
  checkExact,
  floatFromJson,
  floatToJson,
  isDecimal,
  isInexact,
  isSpecialFloat,
  type Json,
} from "./scalars.ts";
import {
  asObject,
  at,
  escaped,
  escapeOf,
  fieldOf,
  isObject,
  type Plain,
  setField,
} from "./walk.ts";

function isPlainObject(value: unknown): value is Plain {
  const prototype = isObject(value) && Object.getPrototypeOf(value);
  if (!prototype || Object.getPrototypeOf(prototype)) return false;
  return Reflect.ownKeys(value as Plain).length === Object.keys(value as Plain).length;
}

/** Whether a string at this place would be read as something else. */
function isSpelled(text: string, { spelling }: Guide): boolean {
  if (spelling === "float") return isSpecialFloat(text);
  return spelling === "bigint" ? isDecimal(text) : spelling === "bytes";
}

function scalarToJson(value: unknown, guide: Guide): Json | undefined {
  const { spelling } = guide;
  switch (typeof value) {
    case "undefined":
      return escaped("$undefined", true);
    case "boolean":
      return value;
    case "string":
      return isSpelled(value, guide) ? escaped("$string", value) : value;
    case "bigint":
      return spelling === "bigint" ? String(value) : escaped("$bigint", String(value));
    case "number": {
      const json = floatToJson(value);
      const isBare = spelling === "float" || (json === value && !isInexact(value));
      return isBare ? json : escaped("$number", json);
    }
    default:
      return value === null ? value : undefined;
  }
}

/** The JSON for plain data, or `undefined` if it holds a class instance, a function or a cycle. */
export function plainToJson(value: unknown, guide: Guide, around: object[] = []): Json | undefined {
  if (typeof value !== "object" || value === null) return scalarToJson(value, guide);
  if (value instanceof Uint8Array) {
    return guide.spelling === "bytes" ? toHex(value) : escaped("$bytes", toHex(value));
  }
  if (around.includes(value)) return undefined;
  around.push(value);
  const json = Array.isArray(value)
    ? listToJson(value, guide, around)
    : isPlainObject(value)
      ? objectToJson(value, guide, around)
      : undefined;
  around.pop();
  return json;
}

function listToJson(list: unknown[], guide: Guide, around: object[]): Json | undefined {
  if (Object.keys(list).length !== list.length) return undefined;
  const items = list.map((item, index) => plainToJson(item, guide.item(index), around));
  return items.includes(undefined) ? undefined : (items as Json[]);
}

function objectToJson(object: Plain, guide: Guide, around: object[]): Json | undefined {
  const json: Record<string, Json> = {};
  for (const key of Object.keys(object)) {
    if (object[key] === undefined) continue;
    const member = plainToJson(object[key], guide.member(key, object.kind), around);
    if (member === undefined) return undefined;
    setField(json, key, member);
  }
  return escapeOf(json) ? escaped("$object", json) : json;
}

export function plainFromJson(json: unknown, guide: Guide): unknown {
  const { spelling } = guide;
  if (typeof json === "number")
    return spelling === "float" ? floatFromJson(json) : checkExact(json);
  if (typeof json === "string" && isSpelled(json, guide)) {
    if (spelling === "bytes") return fromHex(json);
    return spelling === "bigint" ? BigInt(json) : Number(json);
  }
  if (Array.isArray(json)) {
    return json.map((item, index) => at(index, () => plainFromJson(item, guide.item(index))));
  }
  if (!isObject(json)) return json;
  const name = escapeOf(json);
  return name ? fromEscape(name, json[name], guide) : objectFromJson(json, guide);
}

function objectFromJson(json: Plain, guide: Guide): Plain {
  const read = (key: string, kind?: unknown): unknown =>
    at(key, () => plainFromJson(fieldOf(json, key), guide.member(key, kind)));
  const kind = read("kind");
  const object: Plain = {};
  for (const key of Object.keys(json))
    setField(object, key, key === "kind" ? kind : read(key, kind));
  return object;
}

function fromEscape(name: string, content: unknown, guide: Guide): unknown {
  switch (name) {
    case "$undefined":
      return undefined;
    case "$null":
      return null;
    case "$bigint":
      return bigintFromJson(content);
    case "$bytes":
      return fromHex(content);
    case "$number":
      return floatFromJson(content);
    case "$object":
      return objectFromJson(asObject(content), guide);
    case "$string":
      if (typeof content !== "string") throw expected("a string", content);
      return content;
    default:
      throw new Fault("invalid-value", `${show(name)} has no meaning here`);
  }
}
