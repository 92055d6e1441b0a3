import { defineCodec, nodeOf } from "../codec.ts";
import { type Fault, schemaError, show } from "../engine/fault.ts";
import { boundsOf, type CodecNode } from "../engine/node.ts";
import {
  asStruct,
  fieldSource,
  getField,
  isInherited,
  isStructSource,
  literalSource,
  type Plain,
} from "../engine/objects.ts";
import { bareShape } from "../engine/shape.ts";
import type { Infer, Input } from "../types/codec.ts";
import type { AnyCodec } from "../types/facts.ts";
import type { Flat } from "../types/struct.ts";
import type { Transform } from "./transform.ts";

/** The struct `Outer`, with the members of its fields `Key` in place of those fields. */
export type Flattened<Outer extends AnyCodec, Key> = Transform<
  Outer,
  Lift<Infer<Outer>, Key>,
  Lift<Input<Outer>, Key>
>;

type Lift<T, Key> = Flat<Omit<T, Key & keyof T> & MembersAt<T, Key>>;

type MembersAt<T, Key> = (Key extends keyof T ? (members: T[Key] & {}) => void : never) extends (
  members: infer All,
) => void
  ? All
  : never;

/** The keys of a node's value, if it is a struct or a bitfield. */
function membersIn(node: CodecNode): { key: string; node: CodecNode }[] | undefined {
  const shape = bareShape(node);
  if (shape.kind === "sized" || shape.kind === "ordered") return membersIn(shape.inner);
  if (shape.kind !== "struct" && shape.kind !== "bitfield") return undefined;
  const members = shape.kind === "struct" ? shape.fields : shape.members;
  return members.filter((member) => bareShape(member.node).kind !== "padding");
}

function checkDistinct(keys: readonly string[]): void {
  const repeated = keys.find((key, index) => keys.indexOf(key) < index);
  if (repeated !== undefined) throw schemaError(`the name ${show(repeated)} is used twice`);
}

/**
 * Lifts the members of some of a struct's fields into the struct itself, in values and in error
 * paths. It is for groups that only the wire needs: a bitfield, a `sized` region, an `ordered` part.
 *
 * @example
 * flatten(struct({ first: bitfield(u8, { version: 4, words: 4 }), ttl: u8 }), "first");
 * // { version, words, ttl }
 */
export function flatten<Outer extends AnyCodec, Key extends keyof Infer<Outer> & string>(
  codec: Outer,
  ...groups: Key[]
): Flattened<Outer, Key> {
  const inner = nodeOf(codec);
  const lifted = new Set<unknown>(groups);
  const fields = (membersIn(inner) ?? []).map(({ key, node }) => ({
    key,
    isGroup: lifted.has(key),
    members: membersIn(node)?.map((member) => member.key),
  }));
  const missing = groups.find((group) => !fields.some(({ key }) => key === group));
  if (missing !== undefined || !groups.length) {
    throw schemaError(`flatten takes a struct and names of its fields, got ${show(missing)}`);
  }
  checkDistinct(fields.flatMap(({ key, isGroup, members = [] }) => (isGroup ? members : key)));

  const decode = (nested: unknown): Plain =>
    Object.fromEntries(
      fields.flatMap(({ key, isGroup }) => {
        const value = (nested as Plain)[key];
        return isGroup ? Object.entries(value ?? {}) : [[key, value]];
      }),
    );

  // Each group picks its own members out of the whole value.
  const nest = (flat: unknown, pick: (flat: Plain, key: string) => unknown): Plain =>
    Object.fromEntries(
      fields.map(({ key, isGroup }) => [key, isGroup ? flat : pick(asStruct(flat), key)]),
    );
  const encode = (value: unknown): Plain =>
    nest(value, (flat, key) => getField(flat, key, isInherited(key)));

  function withFlatPath<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (thrown) {
      const fault = thrown as Fault | undefined;
      if (fault?.["~fault"] && lifted.has(fault.path[0])) fault.path.shift();
      throw thrown;
    }
  }

  return defineCodec({
    ...boundsOf(inner),
    shape: { kind: "transform", inner, decode, encode, groups },
    parts: [{ node: inner }],
    read: (input) => decode(withFlatPath(() => inner.read(input))),
    write(output, value) {
      const nested = nest(value, (flat, key) => output.pick(flat, key, isInherited(key)));
      withFlatPath(() => inner.write(output, nested));
    },
    emitRead(code) {
      const nested = code.read(inner);
      const copy = (from: string, key: string): string =>
        literalSource([[key, fieldSource(from, key)]]).slice(1, -1);
      const members = fields.flatMap(({ key, isGroup, members }) => {
        if (!isGroup) return copy(nested, key);
        const group = code.local(fieldSource(nested, key));
        return members?.map((member) => copy(group, member)) ?? `...${group}`;
      });
      return code.local(`{${members}}`);
    },
    emitWrite(code, flat) {
      code.require(isStructSource(flat));
      const nested = fields.map(
        ({ key, isGroup }) => [key, isGroup ? flat : fieldSource(flat, key)] as const,
      );
      code.write(inner, code.local(literalSource(nested)));
    },
  });
}
