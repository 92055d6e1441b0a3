import type { AnyCodec, ByteOrder, Infer } from "@bytefit/core";
import {
  asStruct,
  type CodecNode,
  expected,
  Fault,
  GrowingOutput,
  getField,
  Input,
  isInherited,
  locate,
  nativeOrder,
  nodeOf,
  publish,
  show,
} from "@bytefit/core/protocol";
import { swapInPlace } from "./swap-in-place.ts";

/** Keeps `state` in one order, whatever wrappers inside a codec ask for. */
function pinned<State extends object>(state: State, order: ByteOrder): State {
  return Object.defineProperty(state, "order", { get: () => order, set() {} });
}

function bytesOf(node: CodecNode, value: unknown, order: ByteOrder): Uint8Array {
  const output = pinned(new GrowingOutput(new Uint8Array(node.size ?? 16)), order);
  node.write(output, value);
  return output.bytes.subarray(0, output.pos);
}

/** Writes a value big-endian and reads it back in `order`. */
function reread(node: CodecNode, value: unknown, order: ByteOrder): unknown {
  const bytes = bytesOf(node, value, "big");
  const result = node.read(pinned(new Input(bytes, 0), order));
  if (Number.isNaN(result) && bytesOf(node, result, order).some((byte, at) => byte !== bytes[at])) {
    throw new Fault("out-of-range", `${show(value)} swaps to a NaN whose bits a number can't keep`);
  }
  return result;
}

function convertPart(key: string | number, node: CodecNode, value: unknown, order: ByteOrder) {
  try {
    return convert(node, value, order);
  } catch (thrown) {
    throw locate(thrown, 0, key);
  }
}

function asList(value: unknown, length: number | undefined): unknown[] {
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) throw expected("an array", value);
  const items = Array.from(value as unknown[]);
  if (length === undefined || items.length === length) return items;
  throw new Fault("out-of-range", `expected a length of ${length}, got ${items.length}`);
}

/** Walks the value rather than its bytes, where swapped lengths and tags would lose the way. */
function convert(node: CodecNode, value: unknown, order: ByteOrder): unknown {
  const { shape } = node;
  switch (shape.kind) {
    case "struct": {
      const struct = asStruct(value);
      return Object.fromEntries(
        shape.fields
          .filter((field) => field.node.shape.kind !== "padding")
          .map(({ key, node }) => [
            key,
            convertPart(key, node, getField(struct, key, isInherited(key)), order),
          ]),
      );
    }
    case "tuple": {
      const parts = node.parts.filter(({ key }) => key !== undefined);
      const items = asList(value, parts.length);
      return parts.map((part, index) => convertPart(index, part.node, items[index], order));
    }
    case "array":
    case "typedArray": {
      const items = asList(value, shape.length.kind === "fixed" ? shape.length.max : undefined);
      const isPlain = shape.kind === "array";
      const converted = items.map((item, index) =>
        convertPart(index, shape.item, item, isPlain ? order : "big"),
      );
      if (isPlain) return converted;
      // In memory the bits of a NaN survive, so these are swapped there.
      const copy = new shape.type(items.length) as Float64Array;
      copy.set(value instanceof shape.type ? (value as Float64Array) : (converted as number[]));
      return order === "big" ? copy : swapInPlace(copy);
    }
    case "repeatUntil":
      return asList(value, undefined).map((item, index) =>
        convertPart(index, shape.item, item, order),
      );
    case "union": {
      const given = asStruct(value);
      const chosen =
        shape.cases.find(({ key }) => key === given.kind)?.node ??
        (given.kind === "unknown" ? shape.fallback : undefined);
      if (!chosen) throw new Fault("invalid-value", `there is no case ${show(given.kind)}`);
      return { ...given, value: convertPart("value", chosen, given.value, order) };
    }
    case "optional":
    case "when":
      return value === undefined ? value : convert(shape.inner, value, order);
    case "order":
    case "ordered":
    case "sized":
    case "aligned":
    case "computed":
    case "checksum":
      return convert(shape.inner, value, order);
    case "lazy":
      return convert(shape.resolve(), value, order);
    case "bytes":
    case "string":
    case "cString":
    case "constant":
      return value;
    default:
      if (node.refs.length) throw new Fault("schema", "can't swap a value that depends on a ref");
      return reread(node, value, order);
  }
}

function swapIf(needed: boolean, codec: AnyCodec, value: unknown): unknown {
  const node = nodeOf(codec);
  try {
    return convert(node, value, needed ? "little" : "big");
  } catch (thrown) {
    throw publish(thrown, 0);
  }
}

/**
 * A copy of `value` with the bytes of each number in it reversed.
 *
 * @example
 * swapBytes(u16, 0x1234); // 0x3412
 */
export function swapBytes<C extends AnyCodec>(codec: C, value: Infer<C>): Infer<C> {
  return swapIf(true, codec, value);
}

/** Swaps a value's bytes unless this machine is big-endian, as C's `htonl` does. */
export function toBigEndian<C extends AnyCodec>(codec: C, value: Infer<C>): Infer<C> {
  return swapIf(nativeOrder !== "big", codec, value);
}

/** Undoes {@link toBigEndian}, as C's `ntohl` does. */
export function fromBigEndian<C extends AnyCodec>(codec: C, value: Infer<C>): Infer<C> {
  return toBigEndian(codec, value);
}

/** Swaps a value's bytes unless this machine is little-endian. */
export function toLittleEndian<C extends AnyCodec>(codec: C, value: Infer<C>): Infer<C> {
  return swapIf(nativeOrder !== "little", codec, value);
}

/** Undoes {@link toLittleEndian}. */
export function fromLittleEndian<C extends AnyCodec>(codec: C, value: Infer<C>): Infer<C> {
  return toLittleEndian(codec, value);
}
