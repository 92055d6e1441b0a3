import { defineCodec, nodeOf } from "../codec.ts";
import { assertIntact, call, checkFunction, INTACT } from "../engine/callback.ts";
import { expected, Fault, locate, schemaError } from "../engine/fault.ts";
import { GREEDY } from "../engine/node.ts";
import { isList } from "../engine/objects.ts";
import { inputOverWritten } from "../engine/read-back.ts";
import { readValue } from "../engine/run.ts";
import type { CodecOf, Infer, Input } from "../types/codec.ts";
import type { AnyCodec, Containing, NotStruct, Variable } from "../types/facts.ts";

/** One `Item` or more, of which the last says that it is. */
export type RepeatUntil<Item extends AnyCodec> = CodecOf<RepeatUntilFacts<Item>>;

export interface RepeatUntilFacts<Item extends AnyCodec>
  extends Variable<Item["~facts"]["min"], number>,
    Containing<Item>,
    NotStruct<"array"> {
  readonly value: Infer<Item>[];
  readonly input: readonly Input<Item>[];
}

/**
 * Items up to and including the first that passes a test. When encoding, it must pass for the last
 * one alone, and sees each item as decoding will give it.
 *
 * @example
 * repeatUntil(Block, (block) => block.final);
 */
export function repeatUntil<Item extends AnyCodec>(
  item: Item,
  isLast: (item: Infer<Item>) => boolean,
): RepeatUntil<Item> {
  const node = nodeOf(item, "the item");
  const test = checkFunction(isLast, "the test") as (item: unknown) => unknown;
  if (!node.minSize) throw schemaError("an item may take no bytes, so the list might have no end");
  if (node.traits & GREEDY) throw schemaError("no item can follow one that takes the rest");
  if (node.refs.length) throw schemaError("an item can't refer to a field outside it");

  function endsAt(value: unknown, start: number, index: number): boolean {
    try {
      return !!call(test, value);
    } catch (thrown) {
      throw locate(thrown, start, index);
    }
  }

  return defineCodec({
    shape: { kind: "repeatUntil", item: node, isLast: test },
    minSize: node.minSize,
    parts: [{ node }],
    read: (input) =>
      input.collect((items) => {
        let start = input.pos;
        while (!items.length || !endsAt(items.at(-1), start, items.length - 1)) {
          assertIntact(input);
          start = input.pos;
          items.push(input.child(items.length, node));
        }
        assertIntact(input);
        return items;
      }),
    write(output, items) {
      if (!isList(items)) throw expected("an array", items);
      const last = items.length - 1;
      if (last < 0) throw new Fault("invalid-value", "needs an item that ends the list");
      for (let index = 0; index <= last; index++) {
        const start = output.pos;
        output.child(index, node, output.pick(items, index));
        const { bytes, pos, depth, order } = output;
        const written = inputOverWritten(bytes, start, pos, depth, order, false).child(index, node);
        if (endsAt(written, start, index) === (index === last)) continue;
        const reason =
          index === last
            ? "comes last, but does not end the list"
            : "ends the list, but is not last";
        throw locate(new Fault("invalid-value", reason), start, index);
      }
    },
    emitRead(code) {
      const items = code.local("[]");
      code.line("for(;;){");
      const value = code.local(code.read(node));
      code.line(`${items}.push(${value});`);
      const done = code.local(`${code.use(test)}(${value})`);
      code.require(INTACT);
      code.line(`if(${done})break}`);
      return items;
    },
    emitWrite(code, items) {
      code.require(`${code.use(isList)}(${items})`);
      const last = code.local(`${items}.length-1`);
      code.require(`${last}>=0`);
      const index = code.local(0);
      code.line(`for(;${index}<=${last};${index}++){`);
      const value = code.local(`${items}[${index}]`);
      const start = code.local("p");
      code.write(node, value);
      const input = `${code.use(inputOverWritten)}(b,${start},p,d,${code.use(code.order)},false)`;
      const written = `${code.use(readValue)}(${code.use(node)},${input})`;
      code.require(`!!${code.use(test)}(${written})===(${index}===${last})`);
      code.line("}");
    },
  });
}
