import { nodeOf } from "../codec.ts";
import { expected, Fault, locate, schemaError } from "../engine/fault.ts";
import type { Generator } from "../engine/generator.ts";
import type { Input as Reading } from "../engine/input.ts";
import { type CodecNode, GREEDY, type NodeDefinition } from "../engine/node.ts";
import { isList } from "../engine/objects.ts";
import type { ByteOrder } from "../engine/options.ts";
import { GrowingOutput, type Output } from "../engine/output.ts";
import type { Input } from "../types/codec.ts";
import type { AnyCodec } from "../types/facts.ts";
import type { Until } from "../types/length.ts";
import type { UntilObject } from "./array.ts";
import { constant } from "./constant.ts";
import { type Length, parseLength, repeatBounds, rest, type Terminator } from "./length.ts";

/** What the functions below share about one array. */
interface List {
  readonly item: CodecNode;
  /** Holds the number of items to `max`. */
  readonly count: Length;
  /** The terminator's bytes. */
  markIn(order: ByteOrder | undefined): Uint8Array;
}

const EMPTY_ITEM = "an item takes no bytes, so the array would have no end";

function bytesOf(node: CodecNode, order: ByteOrder): Uint8Array {
  const output = new GrowingOutput(new Uint8Array(16));
  output.order = order;
  node.write(output, undefined);
  return output.bytes.slice(0, output.pos);
}

function isAt(mark: Uint8Array, bytes: Uint8Array, start: number): boolean {
  return mark.every((byte, index) => bytes[start + index] === byte);
}

/** Emits {@link isAt}. */
function isAtSource(mark: Uint8Array, start: string): string {
  return Array.from(mark, (byte, index) => `b[${start}+${index}]===${byte}`).join("&&");
}

function readList({ item, count, markIn }: List, input: Reading): unknown[] {
  const mark = markIn(input.order);
  const list = input.collect((items) => {
    for (;;) {
      const start = input.pos;
      // Whatever comes next, the terminator is still to come.
      if (mark.length > input.end - start) throw input.shortOf(mark.length);
      if (isAt(mark, input.bytes, start)) return items;
      count.check(items.length + 1);
      items.push(input.child(items.length, item));
      if (input.pos === start) throw new Fault("invalid-value", EMPTY_ITEM);
    }
  });
  input.take(mark.length);
  return list;
}

function writeList({ item, count, markIn }: List, output: Output, items: unknown): void {
  if (!isList(items)) throw expected("an array", items);
  const mark = markIn(output.order);
  const total = count.check(items.length);
  const starts: number[] = [];
  for (let index = 0; index < total; index++) {
    starts.push(output.pos);
    output.child(index, item, output.pick(items, index));
    if (output.pos === starts[index]) throw new Fault("invalid-value", EMPTY_ITEM);
  }
  const end = output.take(mark.length);
  output.bytes.set(mark, end);
  // A short item can spell the terminator together with what follows it, so this comes last.
  starts.forEach((start, index) => {
    if (!isAt(mark, output.bytes, start)) return;
    const reason = "begins like the terminator, so it would end the array";
    throw locate(new Fault("invalid-value", reason), start, index);
  });
}

function emitReadList({ item, count, markIn }: List, code: Generator): string {
  const mark = markIn(code.order);
  const items = code.local("[]");
  code.line("for(;;){");
  code.need(mark.length);
  code.line(`if(${isAtSource(mark, "p")})break;`);
  if (count.max < Infinity) code.require(`${items}.length<${count.max}`);
  const start = code.local("p");
  code.line(`${items}.push(${code.read(item)});`);
  code.require(`p>${start}`);
  code.line(`}p+=${mark.length};`);
  return items;
}

function emitWriteList({ item, count, markIn }: List, code: Generator, items: string): void {
  const mark = markIn(code.order);
  code.require(`Array.isArray(${items})||${code.use(isList)}(${items})`);
  const total = code.local(`${items}.length`);
  if (count.max < Infinity) code.require(`${total}<=${count.max}`);
  const starts = item.minSize < mark.length && code.local("[]");
  const index = code.local(0);
  code.line(`for(;${index}<${total};${index}++){`);
  const start = code.local("p");
  code.write(item, code.local(`${items}[${index}]`));
  code.require(starts ? `p>${start}` : `!(${isAtSource(mark, start)})`);
  code.line(starts ? `${starts}.push(${start})}` : "}");
  code.need(mark.length);
  for (const byte of mark) code.line(`b[p++]=${byte};`);
  if (!starts) return;
  code.line(`for(const start of ${starts})`);
  code.require(`!(${isAtSource(mark, "start")})`);
}

/**
 * As an array's length: items up to a terminator, which is no part of the value. `encode` refuses
 * an item that begins with the terminator's bytes.
 *
 * @example
 * array(string(u8), until(u8, 0)); // ["a", "b"] is 01 61 01 62 00
 */
export function until<Mark extends AnyCodec>(
  codec: Mark,
  value: NoInfer<Input<Mark>>,
): Until<Mark> {
  const node = nodeOf(constant(codec, value));
  const marks = { big: bytesOf(node, "big"), little: bytesOf(node, "little") };
  if (!marks.big.length || node.traits & GREEDY) {
    throw schemaError("a terminator must take at least one byte, and can't take the rest");
  }

  function define(item: CodecNode, max: unknown): NodeDefinition {
    if (item.maxSize === 0) throw schemaError(EMPTY_ITEM);
    if (item.traits & GREEDY) {
      throw schemaError("an item takes the rest, and so the terminator too: put it in sized()");
    }
    const count = parseLength(rest, max, "item");
    const length: Terminator = { kind: "until", node, min: 0, max: count.max };
    const list: List = { item, count, markIn: (order) => marks[order ?? "big"] };
    return {
      ...repeatBounds(length, item),
      shape: { kind: "array", item, length },
      parts: [{ node }, { node: item }],
      read: (input) => readList(list, input),
      write: (output, items) => writeList(list, output, items),
      emitRead: (code) => emitReadList(list, code),
      emitWrite: (code, items) => emitWriteList(list, code, items),
    };
  }

  const made: Until<Mark> & UntilObject = { terminator: codec, "~array": define };
  return Object.freeze(made);
}
