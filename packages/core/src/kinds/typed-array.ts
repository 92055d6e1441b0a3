import { defineCodec, nodeOf } from "../codec.ts";
import { countOf, expected, Fault, schemaError } from "../engine/fault.ts";
import { classOf, copyOf, dataViewOf, nativeOrder, toBytes } from "../engine/memory.ts";
import type { CodecNode } from "../engine/node.ts";
import { isList } from "../engine/objects.ts";
import type { ByteOrder } from "../engine/options.ts";
import { isUsable } from "../engine/run.ts";
import { bareShape } from "../engine/shape.ts";
import { copySwapped } from "../engine/swap.ts";
import type { CodecOf, Input } from "../types/codec.ts";
import type { AnyCodec, Containing, Facts, NotStruct } from "../types/facts.ts";
import type {
  CheckedLength,
  LengthOptions,
  LengthSpec,
  NeedsOf,
  Repeated,
  TraitsOf,
} from "../types/length.ts";
import { parseLength, repeatBounds } from "./length.ts";

/** The typed array that holds each kind of number. */
export interface TypedArrays {
  u8: Uint8Array;
  i8: Int8Array;
  u16: Uint16Array;
  i16: Int16Array;
  u32: Uint32Array;
  i32: Int32Array;
  u64: BigUint64Array;
  i64: BigInt64Array;
  f32: Float32Array;
  f64: Float64Array;
}

/** A number codec for which there is a typed array. */
export interface TypedItem {
  readonly "~facts": Facts & { readonly name: keyof TypedArrays };
}

/** `L` numbers, as a typed array. */
export type TypedArrayOf<Item extends TypedItem, L, Max extends number = never> = CodecOf<
  TypedArrayFacts<Item, L, Max>
>;

export interface TypedArrayFacts<Item extends TypedItem, L, Max extends number>
  extends Repeated<L, Max, Item["~facts"]>,
    Containing<Item, TraitsOf<L>, NeedsOf<L>>,
    NotStruct<"typedArray"> {
  /** What `slice` gives is, in every version of TypeScript, an array over a plain buffer. */
  readonly value: ReturnType<TypedArrays[Item["~facts"]["name"]]["slice"]>;
  readonly input: TypedArrays[Item["~facts"]["name"]] | readonly Input<Item>[];
}

interface ArrayType {
  new (source: number | ArrayBufferLike): ArrayBufferView;
  readonly name: string;
  readonly prototype: object;
}

function arrayTypeOf(item: CodecNode): ArrayType {
  const types: Record<keyof TypedArrays, unknown> = {
    u8: Uint8Array,
    i8: Int8Array,
    u16: Uint16Array,
    i16: Int16Array,
    u32: Uint32Array,
    i32: Int32Array,
    u64: BigUint64Array,
    i64: BigInt64Array,
    f32: Float32Array,
    f64: Float64Array,
  };
  const shape = bareShape(item);
  const type = "name" in shape && types[shape.name as keyof TypedArrays];
  if (!type)
    throw schemaError(`a typed array holds one of ${Object.keys(types).join(", ")}: use array`);
  return type as ArrayType;
}

/**
 * Numbers as a typed array, copied in bulk from any alignment and in either order. The length
 * counts items. `encode` takes a plain array too, and checks each of its items.
 *
 * @example
 * le(typedArray(f32, u32)); // a count, then that many floats, as a Float32Array
 */
export function typedArray<
  Item extends TypedItem,
  L extends LengthSpec,
  Max extends number = never,
>(item: Item, length: CheckedLength<L>, options?: LengthOptions<Max>): TypedArrayOf<Item, L, Max> {
  const node = nodeOf(item as AnyCodec, "a typed array's item");
  const type = arrayTypeOf(node);
  const width = node.size as number;
  const count = parseLength(length, options?.max, "item");
  const toEnd = count.kind === "rest";
  const swaps = (order: ByteOrder | undefined): boolean =>
    width > 1 && (node.shape.kind === "order" ? node.shape.order : order) !== nativeOrder;
  const isOwnType = (value: unknown): value is ArrayBufferView =>
    ArrayBuffer.isView(value) && classOf(value) === type.name;

  function extract(
    bytes: Uint8Array,
    start: number,
    size: number,
    swapped: boolean,
  ): ArrayBufferView {
    if (!swapped) return new type(copyOf(bytes, start, size).buffer);
    const items = new type(size / width);
    copySwapped(dataViewOf(bytes, start, size), dataViewOf(items, 0, size), size, width);
    return items;
  }

  function put(
    bytes: Uint8Array,
    start: number,
    size: number,
    swapped: boolean,
    items: ArrayBufferView,
  ): void {
    if (items.byteLength !== size)
      throw new Fault("invalid-value", `the array no longer has ${countOf(size)}`);
    const source = toBytes(items);
    if (!swapped) bytes.set(source, start);
    else {
      // Swapping goes item by item, which would trample a source that overlaps the target.
      const apart = source.buffer === bytes.buffer ? copyOf(source, 0, size) : source;
      copySwapped(dataViewOf(apart, 0, size), dataViewOf(bytes, start, size), size, width);
    }
  }

  return defineCodec({
    ...repeatBounds(count, node),
    shape: { kind: "typedArray", item: node, length: count, type },
    parts: [...count.parts, { node }],
    traits: count.traits,
    // Alone in a message, the items need only be copied, into memory that is not zeroed first.
    encodeWhole(items, order) {
      if (count.node || !isOwnType(items) || !isUsable(node, order) || swaps(order))
        return undefined;
      const total = items.byteLength / width;
      const fits = total > 0 && total >= count.min && total <= count.max;
      return fits ? new Uint8Array(toBytes(items)) : undefined;
    },
    read(input) {
      const found = count.read(input);
      const size = (toEnd ? count.check(Math.ceil(found / width)) : found) * width;
      return extract(input.bytes, input.take(size), size, swaps(input.order));
    },
    write(output, items) {
      if (!isList(items)) throw expected(`a ${type.name} or an array`, items);
      const total = items.length;
      count.write(output, total);
      if (isOwnType(items)) {
        const start = output.take(total * width);
        put(output.bytes, start, total * width, swaps(output.order), items);
      } else
        for (let index = 0; index < total; index++)
          output.child(index, node, output.pick(items, index));
      count.close(output);
    },
    emitRead(code) {
      const found = count.emitRead(code);
      const size = code.local(toEnd ? found : `${found}*${width}`);
      if (toEnd) code.require(`${size}%${width}===0&&${size}<=${count.max * width}`);
      else code.need(size);
      const items = code.local(`${code.use(extract)}(b,p,${size},${swaps(code.order)})`);
      code.line(`p+=${size};`);
      return items;
    },
    emitWrite(code, items) {
      code.require(`${code.use(isList)}(${items})`);
      const total = code.local(`${items}.length`);
      count.emitWrite(code, total);
      const size = code.local(`${total}*${width}`);
      code.need(size);
      code.line(`if(${items} instanceof ${code.use(type)}||${code.use(isOwnType)}(${items})){`);
      code.line(`${code.use(put)}(b,p,${size},${swaps(code.order)},${items});p+=${size}}else{`);
      const index = code.local(0);
      code.line(`for(;${index}<${total};${index}++){`);
      code.write(node, code.local(`${items}[${index}]`), true);
      code.line("}}");
      count.emitClose(code);
    },
  });
}
