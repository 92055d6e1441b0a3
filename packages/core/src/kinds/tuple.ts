import { defineCodec, nodeOf } from "../codec.ts";
import { countOf, expected, Fault, schemaError, show } from "../engine/fault.ts";
import { sumBounds } from "../engine/node.ts";
import type { CodecOf, Infer, Input } from "../types/codec.ts";
import type { AllFixed, AnyCodec, NotStruct } from "../types/facts.ts";
import type { Sum } from "../types/sum.ts";
import { checkReachable, hasValue } from "./struct.ts";

/** Unnamed items, one after another. */
export type Tuple<Items extends readonly AnyCodec[]> = CodecOf<TupleFacts<Items>>;

export interface TupleFacts<Items extends readonly AnyCodec[]> extends NotStruct<"tuple"> {
  readonly value: Values<Kept<Items>>;
  readonly input: Inputs<Kept<Items>>;
  readonly fixed: number extends Items["length"]
    ? AllFixed<Items[number]> | true
    : AllFixed<Items[number]>;
  readonly size: Sum<{ [Index in keyof Items]: Items[Index]["~facts"]["size"] }>;
  readonly min: Sum<{ [Index in keyof Items]: Items[Index]["~facts"]["min"] }>;
  readonly max: Sum<{ [Index in keyof Items]: Items[Index]["~facts"]["max"] }>;
  readonly align: 1;
  readonly traits: Items[number]["~facts"]["traits"];
  readonly needs: Items[number]["~facts"]["needs"];
  readonly parts: { [Index in keyof Items & `${number}`]: Items[Index] };
}

type Values<Items> = { -readonly [Index in keyof Items]: Infer<Extract<Items[Index], AnyCodec>> };
type Inputs<Items> = { readonly [Index in keyof Items]: Input<Extract<Items[Index], AnyCodec>> };

/** The items that have a value: all but padding. */
type Kept<Items extends readonly AnyCodec[]> =
  "absent" extends Extract<Items[number]["~facts"]["presence"], string>
    ? DropPadding<Items, []>
    : Items;

type DropPadding<Items, Found extends unknown[]> = Items extends readonly [
  infer First extends AnyCodec,
  ...infer Rest,
]
  ? DropPadding<Rest, First["~facts"]["presence"] extends "absent" ? Found : [...Found, First]>
  : Items extends readonly unknown[]
    ? [...Found, ...Items]
    : Found;

/**
 * Unnamed items, one after another, as an array. Padding has no place in the array.
 *
 * @example
 * tuple([u8, padding(1), u16]); // [number, number], 4 bytes
 */
export function tuple<const Items extends readonly AnyCodec[]>(items: Items): Tuple<Items> {
  if (!Array.isArray(items))
    throw schemaError(`a tuple's items must be an array, got ${show(items)}`);
  let count = 0;
  // A key is an index into the value, so padding has none.
  const parts = Array.from(items, (item, index) => {
    const node = nodeOf(item, `item ${index}`);
    return hasValue(node) ? { key: count++, node } : { node };
  });
  checkReachable(parts);
  return defineCodec({
    ...sumBounds(parts),
    shape: { kind: "tuple", items: parts.map(({ node }) => node) },
    parts,
    read(input) {
      const values: unknown[] = [];
      for (const { key, node } of parts) {
        const value = input.child(key, node);
        if (key !== undefined) values.push(value);
      }
      return values;
    },
    write(output, values) {
      if (!Array.isArray(values)) throw expected("an array", values);
      if (values.length !== count) {
        throw new Fault("out-of-range", `expected ${countOf(count, "item")}, got ${values.length}`);
      }
      for (const { key, node } of parts)
        output.child(key, node, key === undefined ? key : output.pick(values, key));
    },
    emitRead(code) {
      const values = parts.map(({ node }) => code.read(node));
      return code.local(`[${values.filter((_, index) => parts[index]?.key !== undefined)}]`);
    },
    emitWrite(code, values) {
      code.require(`Array.isArray(${values})&&${values}.length===${count}`);
      for (const { key, node } of parts) {
        code.write(node, code.local(key === undefined ? key : `${values}[${key}]`));
      }
    },
  });
}
