import { defineCodec, nodeOf } from "../codec.ts";
import { assertIntact, call, checkFunction, INTACT } from "../engine/callback.ts";
import { expected, Fault, foreignFault, locate, schemaError } from "../engine/fault.ts";
import { Input as ByteInput } from "../engine/input.ts";
import { GREEDY, OPAQUE } from "../engine/node.ts";
import { isList } from "../engine/objects.ts";
import type { ByteOrder } from "../engine/options.ts";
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
 * one alone. It then sees each item as decoding will give it or, if the item has a `ref` to a field
 * outside it, a `lazy` or a `custom`, as it was given.
 *
 * @example
 * repeatUntil(Block, (block) => block.final);
 */
export function repeatUntil<Item extends AnyCodec>(
  item: Item,
  isLast: (item: Infer<Item> | Input<Item>) => boolean,
): RepeatUntil<Item> {
  const node = nodeOf(item, "the item");
  const test = checkFunction(isLast, "the test") as (item: unknown) => unknown;
  if (!node.minSize) throw schemaError("an item may take no bytes, so the list might have no end");
  if (node.traits & GREEDY) throw schemaError("no item can follow one that takes the rest");
  const decodesAlone = !node.refs.length && !(node.traits & OPAQUE);

  /** What was given may lack derived fields, be rounded on its way, or have getters that change. */
  function written(bytes: Uint8Array, start: number, end: number, order?: ByteOrder): unknown {
    const input = new ByteInput(bytes, start, { order, verifyChecksums: false });
    input.end = end;
    input.inRegion = true;
    try {
      return readValue(node, input);
    } catch (thrown) {
      throw foreignFault(thrown);
    }
  }

  return defineCodec({
    shape: { kind: "repeatUntil", item: node, isLast: test },
    minSize: node.minSize,
    parts: [{ node }],
    read: (input) =>
      input.collect((items) => {
        while (!items.length || !call(test, items.at(-1))) {
          assertIntact(input);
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
        const value = output.pick(items, index);
        output.child(index, node, value);
        const seen = decodesAlone ? written(output.bytes, start, output.pos, output.order) : value;
        if (!!call(test, seen) === (index === last)) continue;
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
      const seen = decodesAlone
        ? `${code.use(written)}(b,${start},p,${code.use(code.order)})`
        : value;
      code.require(`!!${code.use(test)}(${seen})===(${index}===${last})`);
      code.line("}");
    },
  });
}
