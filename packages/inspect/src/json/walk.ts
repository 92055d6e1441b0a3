import { type ByteOrder, type Codec, CodecError } from "@bytefit/core";
import {
  type CodecNode,
  codecOf,
  expected,
  Fault,
  formatPath,
  getField,
  isInherited,
  locate,
  type Plain,
  setField as setOwnField,
} from "@bytefit/core/protocol";
import { cached } from "../shapes.ts";
import type { Json } from "./scalars.ts";

export type { Plain };

/** Converts the part of a value that `key` names. */
export function at<Result>(key: string | number, convert: () => Result): Result {
  try {
    return convert();
  } catch (thrown) {
    throw locate(thrown, 0, key);
  }
}

/** Runs a conversion. Its errors have a path but, with no bytes in sight, name no offset. */
export function converting<Result>(convert: () => Result): Result {
  try {
    return convert();
  } catch (thrown) {
    const { code, reason, path, cause } = locate(thrown, 0);
    const message = path.length ? `${formatPath(path)}: ${reason}` : reason;
    throw Object.assign(new CodecError(code, message, { path, cause }), { reason });
  }
}

export function isObject(value: unknown): value is Plain {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function asObject(value: unknown): Plain {
  if (!isObject(value)) throw expected("an object", value);
  return value;
}

/** Reads a field as the encoder does: a name such as `constructor` never reaches a prototype. */
export function fieldOf(object: Plain, key: string): unknown {
  return getField(object, key, isInherited(key));
}

export function setField(object: Plain, key: string, value: unknown): void {
  setOwnField(object, key, isInherited(key), value);
}

/** The name of an escape, which is an object whose only key starts with `$`. */
export function escapeOf(json: unknown): string | undefined {
  const keys = isObject(json) ? Object.keys(json) : [];
  return keys.length === 1 && keys[0]?.startsWith("$") ? keys[0] : undefined;
}

export function escaped(name: string, content: Json): Json {
  return { [name]: content };
}

const codecFor = /* @__PURE__ */ cached((node: CodecNode): Codec => codecOf(node));

/** Uses a node as a codec of its own, and reports its errors as those of the place it is in. */
export function standalone<Result>(
  node: CodecNode,
  order: ByteOrder,
  use: (codec: Codec, options: { order: ByteOrder }) => Result,
): Result {
  try {
    return use(codecFor(node), { order });
  } catch (thrown) {
    if (!(thrown instanceof CodecError)) throw thrown;
    const fault = new Fault(thrown.code, thrown.reason, thrown.cause);
    fault.path.push(...thrown.path);
    throw fault;
  }
}
