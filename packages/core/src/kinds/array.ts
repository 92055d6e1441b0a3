import { defineCodec, nodeOf } from "../codec.ts";
import { expected, Fault, locate, schemaError } from "../engine/fault.ts";
import type { Generator } from "../engine/generator.ts";
import type { Input } from "../engine/input.ts";
import { dataViewOf, WORTH_A_VIEW } from "../engine/memory.ts";
import type { CodecNode, NodeDefinition } from "../engine/node.ts";
import { isList } from "../engine/objects.ts";
import type { CodecOf, Infer, Input as InputOf } from "../types/codec.ts";
import type { AnyCodec, Containing, NotStruct } from "../types/facts.ts";
import type {
  CheckedLength,
  LengthOptions,
  LengthSpec,
  NeedsOf,
  Repeated,
  TraitsOf,
  Until,
} from "../types/length.ts";
import { type Length, parseLength, repeatBounds } from "./length.ts";

/** Items of one codec, `L` of them. */
export type ArrayOf<Item extends AnyCodec, L, Max extends number = never> = CodecOf<
  ArrayFacts<Item, L, Max>
>;

export interface ArrayFacts<Item extends AnyCodec, L, Max extends number>
  extends Repeated<L, Max, Item["~facts"]>,
    Containing<Item, TraitsOf<L>, NeedsOf<L>>,
    NotStruct<"array"> {
  readonly value: L extends ShortLength ? TupleOf<Infer<Item>, L, []> : Infer<Item>[];
  readonly input: readonly InputOf<Item>[];
}

/** The lengths, 0 to 16, at which a tuple is still easier to read than an array. */
type ShortLength = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16;

type TupleOf<Item, Count, Items extends unknown[]> = Items["length"] extends Count
  ? Items
  : TupleOf<Item, Count, [...Items, Item]>;

/** What `until` makes at run time. It brings its own code, which other arrays need not carry. */
export interface UntilObject {
  "~array"(item: CodecNode, max: unknown): NodeDefinition;
}

/** How many items of no bytes one message may hold. Input does not bound them, so this must. */
export const MAX_EMPTY_ITEMS = 4096;

/** Larger arrays are grown by appending: V8 would make a sparse one of them. */
const MAX_PREALLOCATED = 0x1000000;

/** An item heavier than this is not worth two copies of its code. */
const MAX_DOUBLED_WEIGHT = 1024;

function countEmptyItem(state: { emptyItems: number }): void {
  if (++state.emptyItems > MAX_EMPTY_ITEMS) {
    throw new Fault("limit", `more than ${MAX_EMPTY_ITEMS} items take no bytes`);
  }
}

function emptyRestItem(): Fault {
  return new Fault("invalid-value", "an item takes no bytes, so the array would have no end");
}

/** Throws unless `count` items can fit in what is left. */
function checkRoom(input: Input, item: CodecNode, count: number, counted: boolean): void {
  const left = input.end - input.pos;
  const least = item.minSize ? count * item.minSize : count - MAX_EMPTY_ITEMS;
  if (least <= left) return;
  const fault = input.shortOf(least);
  if (fault.code === "limit" || !item.minSize || (counted && count > left)) throw fault;
  // The count is believable, so name the item that is cut short. No value is kept on the way.
  try {
    for (let index = 0; ; index++) input.child(index, item);
  } catch (thrown) {
    const inner = locate(thrown, input.pos);
    if (inner.needed) inner.needed = Math.max(inner.needed, fault.needed ?? 0);
    throw inner;
  }
}

function readItems(input: Input, item: CodecNode, length: Length): unknown[] {
  const toEnd = length.kind === "rest";
  const count = length.read(input);
  if (item.maxSize === 0 && count > MAX_EMPTY_ITEMS) {
    countEmptyItem({ emptyItems: MAX_EMPTY_ITEMS });
  }
  if (!toEnd) checkRoom(input, item, count, length.kind !== "fixed");
  return input.collect((items) => {
    while (toEnd ? input.pos < input.end : items.length < count) {
      const start = input.pos;
      if (toEnd) length.check(items.length + 1);
      items.push(input.child(items.length, item));
      if (input.pos > start) continue;
      if (toEnd) throw emptyRestItem();
      countEmptyItem(input);
    }
    return items;
  });
}

/** Emits one pass of a loop. Items of no bytes are left to the interpreter, which counts them. */
function emitItem<Result>(code: Generator, item: CodecNode, emit: () => Result): Result {
  const start = item.minSize ? undefined : code.local("p");
  const result = emit();
  if (start) code.require(`p>${start}`);
  return result;
}

/** Emits a loop over `count` items, and a second form of it that makes a `DataView` if they are many. */
function emitLoop(
  code: Generator,
  length: Length,
  item: CodecNode,
  count: string,
  emit: () => void,
): void {
  const unit = item.minSize || 1;
  if (code.viewed || length.max * unit <= WORTH_A_VIEW || item.weight > MAX_DOUBLED_WEIGHT) {
    emit();
    return;
  }
  code.line(`if(${count}*${unit}>${WORTH_A_VIEW}){x??=${code.use(dataViewOf)}(b,0,b.length);`);
  code.viewed = true;
  emit();
  code.viewed = false;
  code.line("}else{");
  emit();
  code.line("}");
}

function emitReadItems(code: Generator, item: CodecNode, length: Length): string {
  const fixedItem = item.size !== undefined;
  const readItem = (): string => emitItem(code, item, () => code.read(item, fixedItem));
  let count = length.emitRead(code);
  if (length.kind === "rest") {
    if (item.size) {
      count = code.local(`${count}/${item.size}`);
      code.require(`Number.isInteger(${count})&&${count}<=${length.max}`);
    }
  } else code.need(`${count}*${item.minSize || 1}`);

  if (length.kind === "fixed" && length.max * item.weight <= 16) {
    const items = Array.from({ length: length.max }, readItem);
    return code.local(`[${items}]`);
  }
  // Only items of one size prove, before they are read, that there are as many as the count says.
  const items = code.local(
    item.size ? `${count}>${MAX_PREALLOCATED}?[]:new Array(${count})` : "[]",
  );
  const index = code.local(0);
  const open = length.kind === "rest" && !item.size;
  emitLoop(code, length, item, count, () => {
    code.line(`for(;${open ? "p<e" : `${index}<${count}`};${index}++){`);
    if (open && length.max < Infinity) code.require(`${index}<${length.max}`);
    code.line(`${items}[${index}]=${readItem()}}`);
  });
  return items;
}

/**
 * Items of one codec. The length counts items; a short fixed array decodes to a tuple type.
 *
 * @example
 * array(f32, 3);                   // [number, number, number], 12 bytes
 * array(Point, u16, { max: 100 }); // a count, then that many points
 * array(Record, rest);             // to the end
 * array(Name, until(u8, 0));       // up to a zero byte
 */
export function array<
  Item extends AnyCodec,
  L extends LengthSpec | Until,
  Max extends number = never,
>(item: Item, length: CheckedLength<L>, options?: LengthOptions<Max>): ArrayOf<Item, L, Max> {
  const node = nodeOf(item, "an array's item");
  const terminated = (length as Partial<UntilObject> | undefined)?.["~array"]?.(node, options?.max);
  if (terminated) return defineCodec(terminated);
  const count = parseLength(length, options?.max, "item");
  if (count.kind === "rest" && node.maxSize === 0) throw schemaError(emptyRestItem().reason);
  return defineCodec({
    ...repeatBounds(count, node),
    shape: { kind: "array", item: node, length: count },
    parts: [...count.parts, { node }],
    traits: count.traits,
    read: (input) => readItems(input, node, count),
    write(output, items) {
      if (!isList(items)) throw expected("an array", items);
      const total = items.length;
      count.write(output, total);
      for (let index = 0; index < total; index++) {
        const start = output.pos;
        output.child(index, node, output.pick(items, index));
        if (output.pos > start) continue;
        if (count.kind === "rest") throw emptyRestItem();
        countEmptyItem(output);
      }
      count.close(output);
    },
    emitRead: (code) => emitReadItems(code, node, count),
    emitWrite(code, items) {
      code.require(`Array.isArray(${items})||${code.use(isList)}(${items})`);
      const total = code.local(`${items}.length`);
      count.emitWrite(code, total);
      if (node.size) code.need(`${total}*${node.size}`);
      const index = code.local(0);
      emitLoop(code, count, node, total, () => {
        code.line(`for(;${index}<${total};${index}++){`);
        emitItem(code, node, () => code.write(node, code.local(`${items}[${index}]`), !!node.size));
        code.line("}");
      });
      count.emitClose(code);
    },
  });
}
