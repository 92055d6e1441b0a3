import { codecOf, nodeOf } from "../codec.ts";
import { schemaError } from "../engine/fault.ts";
import {
  type CodecNode,
  defineNode,
  GREEDY,
  type NodeDefinition,
  type Part,
  sumBounds,
} from "../engine/node.ts";
import {
  asStruct,
  fieldSource,
  isInherited,
  isStructSource,
  literalSource,
  orderedMembersOf,
  type Plain,
  setField,
} from "../engine/objects.ts";
import type { Field } from "../engine/shape.ts";
import type { AnyCodec } from "../types/codec.ts";
import type { Entries, EntriesStruct, Fields, Struct } from "../types/struct.ts";

export function hasValue(node: CodecNode): boolean {
  return node.shape.kind !== "padding";
}

/** Whether only an object can have this field, so that checking it checks the struct's type too. */
function provesObject({ key, node }: Field): boolean {
  return key !== "length" && /integer|float/.test(node.shape.kind);
}

/** Refuses a part that needs bytes after one that may have taken them all. */
export function checkReachable(parts: readonly Part[]): void {
  let greedy = 0;
  for (const { key, node } of parts) {
    if (greedy && node.minSize) {
      throw schemaError(`${key} follows a field that takes the rest: use sized()`, [key ?? ""]);
    }
    greedy |= node.traits & GREEDY;
  }
}

/** The node of a struct. `alignment` marks one that is laid out as C would. */
export function structNode(fields: readonly Field[], alignment?: number): CodecNode {
  checkReachable(fields);
  const members = fields.map(({ key, node }) => ({
    key,
    node,
    inherited: isInherited(key),
    kept: hasValue(node),
  }));
  const plain: NodeDefinition = {
    ...sumBounds(fields),
    shape: { kind: "struct", fields, alignment },
    parts: fields,
    read(input) {
      const struct: Plain = {};
      for (const { key, node, inherited, kept } of members) {
        const value = input.child(key, node);
        if (kept) setField(struct, key, inherited, value);
      }
      return struct;
    },
    write(output, value) {
      const struct = asStruct(value);
      for (const { key, node, inherited } of members) {
        output.child(key, node, output.pick(struct, key, inherited));
      }
    },
    emitRead(code) {
      const values = members.map(({ key, node }) => [key, code.read(node)] as const);
      return code.local(literalSource(values.filter((_, index) => members[index]?.kept)));
    },
    emitWrite(code, value) {
      if (!fields.some(provesObject)) code.require(isStructSource(value));
      for (const { key, node } of members) code.write(node, code.local(fieldSource(value, key)));
    },
  };
  const use = fields.find(({ node }) => node.refs.length)?.node.refs[0];
  return defineNode(use ? use.link(fields, plain) : plain);
}

/** Checks what a caller gave as fields, and keeps a copy that later changes to it can't reach. */
export function parseFields(given: unknown): [fields: Field[], codecs: Record<string, AnyCodec>] {
  const entries = orderedMembersOf(given, "a struct's fields");
  return [
    entries.map(([key, codec]) => ({ key, node: nodeOf(codec, `the field ${key}`) })),
    Object.fromEntries(entries) as Record<string, AnyCodec>,
  ];
}

/**
 * Named fields, one after another with no padding. Given as entries, they also have literal
 * offsets and may have integer-like names.
 *
 * @example
 * const Point = struct({ x: i32, y: i32 });
 * const Header = struct([["tag", u8], ["length", u32]]);
 */
export function struct<F extends Fields>(fields: F): Struct<F>;
export function struct<E extends Entries<Name>, Name extends string = string>(
  fields: E,
): EntriesStruct<E>;
export function struct(fields: unknown): AnyCodec {
  const [nodes, codecs] = parseFields(fields);
  return codecOf(structNode(nodes), () => codecs);
}
