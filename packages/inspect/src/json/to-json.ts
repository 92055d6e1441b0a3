import type { ByteOrder, Codec, Infer, Input } from "@bytefit/core";
import {
  type CodecNode,
  expected,
  Fault,
  isList,
  nodeOf,
  show,
  toBytes,
} from "@bytefit/core/protocol";
import { toHex } from "../hex.ts";
import { caseOf, itemsOf, membersOf, type ShapeOf } from "../shapes.ts";
import { guideTo, NO_GUIDE } from "./guide.ts";
import { plainToJson } from "./plain.ts";
import { floatToJson, type Json } from "./scalars.ts";
import { asObject, at, converting, escaped, fieldOf, setField, standalone } from "./walk.ts";

/**
 * A value as data that JSON carries without loss: bigints are decimal strings, bytes are hex, and
 * `NaN`, the infinities and `-0` are those words. `fromJson` turns it back.
 *
 * @example
 * JSON.stringify(toJson(Trade, Trade.decode(bytes)));
 */
export function toJson<C extends Codec>(codec: C, value: NoInfer<Infer<C> | Input<C>>): Json {
  const node = nodeOf(codec);
  return converting(() => convert(node, value, "big"));
}

function convert(node: CodecNode, value: unknown, order: ByteOrder): Json {
  const { shape } = node;
  if (node.omittable || shape.kind === "optional") {
    if (value === undefined) return null;
    if (value === null) return escaped("$null", true);
  }
  switch (shape.kind) {
    case "integer":
      if (typeof value !== "bigint" && !Number.isSafeInteger(value)) {
        throw expected("an integer", value);
      }
      return typeof shape.max === "bigint" ? String(value) : Number(value) + 0;
    case "float":
      if (typeof value !== "number") throw expected("a number", value);
      return floatToJson(value);
    case "bool":
      if (typeof value !== "boolean") throw expected("a boolean", value);
      return value;
    case "char":
    case "string":
    case "cString":
      if (typeof value !== "string") throw expected("a string", value);
      return value;
    case "bytes":
      return toHex(asBytes(value));
    case "enum":
    case "enumBits":
      return convertEnum(shape, value, order);
    case "struct":
    case "bitfield":
      return convertMembers(membersOf(shape), value, order);
    case "tuple": {
      const items = itemsOf(node);
      const list = asList(value);
      if (list.length !== items.length) throw expected(`${items.length} items`, list.length);
      return items.map((item, index) => at(index, () => convert(item, list[index], order)));
    }
    case "array":
    case "repeatUntil":
    case "typedArray":
      return Array.from(asList(value), (item, index) =>
        at(index, () => convert(shape.item, item, order)),
      );
    case "union":
      return convertUnion(shape, value, order);
    case "transform": {
      const json = plainToJson(value, guideTo(shape.inner));
      if (json !== undefined) return json;
      return escaped("$inner", convert(shape.inner, shape.encode(value), order));
    }
    case "custom":
    case "ref": {
      const json = plainToJson(value, NO_GUIDE);
      if (json !== undefined) return json;
      const bytes = standalone(node, order, (codec, options) => codec.encode(value, options));
      return escaped("$encoded", toHex(bytes));
    }
    case "lazy":
      return convert(shape.resolve(), value, order);
    case "order":
      return convert(shape.inner, value, shape.order);
    case "padding":
    case "rest":
      return null;
    default:
      return convert(shape.inner, value, order);
  }
}

function asBytes(value: unknown): Uint8Array {
  try {
    return toBytes(value);
  } catch {
    throw expected("bytes", value);
  }
}

function asList(value: unknown): ArrayLike<unknown> {
  if (!isList(value)) throw expected("an array", value);
  return value;
}

function convertMembers(
  members: readonly { key: string; node: CodecNode }[],
  value: unknown,
  order: ByteOrder,
): Record<string, Json> {
  const object = asObject(value);
  const json: Record<string, Json> = {};
  for (const { key, node } of members) {
    const member = fieldOf(object, key);
    if (member === undefined || node.shape.kind === "padding") continue;
    setField(
      json,
      key,
      at(key, () => convert(node, member, order)),
    );
  }
  return json;
}

function convertEnum(shape: ShapeOf<"enum" | "enumBits">, value: unknown, order: ByteOrder): Json {
  if (shape.members.has(value as string)) return value as string;
  if (!shape.open) throw new Fault("invalid-value", `unknown enum value ${show(value)}`);
  if (typeof value === "bigint") {
    return shape.members.has(String(value)) ? escaped("$bigint", String(value)) : String(value);
  }
  if (typeof value === "number" && Number.isSafeInteger(value)) return value;
  if (shape.kind === "enumBits") throw expected("a name or an integer", value);
  return convert(shape.inner, value, order);
}

function convertUnion(shape: ShapeOf<"union">, value: unknown, order: ByteOrder): Json {
  const { kind } = asObject(value);
  const node = caseOf(shape, kind);
  if (!node) throw new Fault("invalid-value", `there is no case ${show(kind)}`);
  const tag = kind === "unknown" && shape.fallback ? [{ key: "tag", node: shape.tag }] : [];
  const members = convertMembers([...tag, { key: "value", node }], value, order);
  return { kind: kind as string, ...members };
}
