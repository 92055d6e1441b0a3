import type { ByteOrder, Codec, Input } from "@bytefit/core";
import {
  type CodecNode,
  countOf,
  expected,
  Fault,
  type Field,
  type IntegerShape,
  nodeOf,
  show,
} from "@bytefit/core/protocol";
import { fromHex } from "../hex.ts";
import { cached, caseOf, itemsOf, layersOf, membersOf, type ShapeOf } from "../shapes.ts";
import { guideTo, NO_GUIDE } from "./guide.ts";
import { plainFromJson } from "./plain.ts";
import { bigintFromJson, checkExact, floatFromJson, isDecimal, isInexact } from "./scalars.ts";
import {
  asObject,
  at,
  converting,
  escapeOf,
  fieldOf,
  type Plain,
  setField,
  standalone,
} from "./walk.ts";

const CONTAINERS = ["struct", "bitfield", "tuple", "array", "repeatUntil", "typedArray", "union"];

/** Whether a codec's JSON is never a string, so that a string can only be JSON text. */
const takesText = /* @__PURE__ */ cached((node: CodecNode): boolean => {
  const kinds = layersOf(node).map(({ shape }) => shape.kind);
  return !kinds.includes("transform") && kinds.some((kind) => CONTAINERS.includes(kind));
});

/**
 * Turns what `toJson` gives into a value for `encode`; for a struct, a list or a union, JSON text
 * serves too. A number too large to be exact is refused, never rounded.
 */
export function fromJson<C extends Codec>(codec: C, json: unknown): Input<C> {
  const node = nodeOf(codec);
  return converting(() => {
    const isText = typeof json === "string" && takesText(node);
    return convert(node, isText ? JSON.parse(json.replace(/^\ufeff/, "")) : json, "big");
  }) as Input<C>;
}

function convert(node: CodecNode, json: unknown, order: ByteOrder): unknown {
  const { shape } = node;
  if (json === null && (node.omittable || shape.kind === "optional")) return undefined;
  switch (shape.kind) {
    case "integer":
      return convertInteger(shape, json);
    case "float":
      return floatFromJson(json);
    case "bool":
      if (typeof json !== "boolean") throw expected("a boolean", json);
      return json;
    case "char":
    case "string":
    case "cString":
      if (typeof json !== "string") throw expected("a string", json);
      return json;
    case "bytes":
      return fromHex(json);
    case "enum":
    case "enumBits":
      return convertEnum(shape, json, order);
    case "struct":
    case "bitfield":
      return convertMembers(membersOf(shape), asObject(json), order);
    case "tuple": {
      const items = itemsOf(node);
      const list = asArray(json);
      if (list.length !== items.length) {
        const reason = `expected ${countOf(items.length, "item")}, got ${list.length}`;
        throw new Fault("out-of-range", reason);
      }
      return items.map((item, index) => at(index, () => convert(item, list[index], order)));
    }
    case "array":
    case "repeatUntil":
      return convertItems(shape.item, json, order);
    case "typedArray": {
      const items = convertItems(shape.item, json, order);
      const array = new shape.type(items.length) as Float64Array;
      array.set(items as number[]);
      return array;
    }
    case "union":
      return convertUnion(shape, asObject(json), order);
    case "transform":
      if (escapeOf(json) !== "$inner") return plainFromJson(json, guideTo(shape.inner));
      return shape.decode(asDecoded(shape.inner, (json as Plain).$inner, order));
    case "custom":
    case "ref": {
      if (escapeOf(json) !== "$encoded") return plainFromJson(json, NO_GUIDE);
      const bytes = fromHex((json as Plain).$encoded);
      return standalone(node, order, (codec, options) => codec.decode(bytes, options));
    }
    case "lazy":
      return convert(shape.resolve(), json, order);
    case "order":
      return convert(shape.inner, json, shape.order);
    case "padding":
    case "rest":
      return undefined;
    default:
      return convert(shape.inner, json, order);
  }
}

/** A transform's `decode` expects a decoded value, with its constant and derived fields. */
function asDecoded(node: CodecNode, json: unknown, order: ByteOrder): unknown {
  const value = convert(node, json, order);
  if (node.refs.length) return value;
  return standalone(node, order, (codec, options) =>
    codec.decode(codec.encode(value, options), options),
  );
}

function convertInteger({ name, min, max }: IntegerShape, json: unknown): number | bigint {
  const value = typeof max === "bigint" ? bigintFromJson(json) : json;
  if (typeof value !== "bigint" && (typeof value !== "number" || !Number.isInteger(value))) {
    throw expected("an integer", json);
  }
  if (value >= min && value <= max) return value;
  const what = typeof value === "number" && isInexact(value) ? "the number" : value;
  throw new Fault("out-of-range", `${what} does not fit in ${name}`);
}

function asArray(json: unknown): unknown[] {
  if (!Array.isArray(json)) throw expected("an array", json);
  return json;
}

function convertItems(item: CodecNode, json: unknown, order: ByteOrder): unknown[] {
  return Array.from(asArray(json), (it, index) => at(index, () => convert(item, it, order)));
}

function convertMembers(members: readonly Field[], json: Plain, order: ByteOrder): Plain {
  const object: Plain = {};
  for (const { key, node } of members) {
    const member = fieldOf(json, key);
    if (member === undefined || node.shape.kind === "padding") continue;
    setField(
      object,
      key,
      at(key, () => convert(node, member, order)),
    );
  }
  // A misspelt optional field would otherwise go missing in silence.
  for (const key of Object.keys(json)) {
    if (Object.hasOwn(object, key) || json[key] === undefined) continue;
    const fault = new Fault("invalid-value", "is not a field");
    fault.path.push(key);
    throw fault;
  }
  return object;
}

function convertEnum(
  shape: ShapeOf<"enum" | "enumBits">,
  json: unknown,
  order: ByteOrder,
): unknown {
  if (shape.members.has(json as string)) return json;
  if (!shape.open) throw new Fault("invalid-value", `unknown enum value ${show(json)}`);
  if (escapeOf(json) === "$bigint") return bigintFromJson((json as Plain).$bigint);
  if (shape.kind === "enum") return convert(shape.inner, json, order);
  if (isDecimal(json)) return BigInt(json);
  if (typeof json !== "number") throw expected("a name or an integer", json);
  return checkExact(json);
}

function convertUnion(shape: ShapeOf<"union">, json: Plain, order: ByteOrder): Plain {
  const { kind, ...rest } = json;
  const node = caseOf(shape, kind);
  if (!node) throw new Fault("invalid-value", `there is no case ${show(kind)}`);
  const tag = kind === "unknown" && shape.fallback ? [{ key: "tag", node: shape.tag }] : [];
  return { kind, ...convertMembers([...tag, { key: "value", node }], rest, order) };
}
