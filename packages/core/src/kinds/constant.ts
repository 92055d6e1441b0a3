import { defineCodec, nodeOf } from "../codec.ts";
import { Fault, show } from "../engine/fault.ts";
import { toBytes } from "../engine/memory.ts";
import { boundsOf } from "../engine/node.ts";
import type { Plain } from "../engine/objects.ts";
import { rehearse } from "../engine/rehearse.ts";
import type { CodecOf, Infer, Input } from "../types/codec.ts";
import type { AnyCodec, Containing, NotStruct, SizedLike } from "../types/facts.ts";

/** A field that always holds `Value`. */
export type Constant<Inner extends AnyCodec, Value> = CodecOf<ConstantFacts<Inner, Value>>;

export interface ConstantFacts<Inner extends AnyCodec, Value>
  extends SizedLike<Inner>,
    Containing<Inner>,
    NotStruct<"constant", "optional"> {
  readonly value: Exact<Inner, Value>;
  readonly input:
    | (Value extends Primitive ? Value | Exact<Inner, Value> : Input<Inner>)
    | undefined;
}

type Primitive = string | number | bigint | boolean;

/** The literal type, unless decoding gives something else: a rounded float, a bigint, an object. */
type Exact<Inner extends AnyCodec, Value> = Inner["~facts"]["name"] extends "f16" | "f32"
  ? number
  : Value extends Primitive & Infer<Inner>
    ? Value
    : Infer<Inner>;

function same(actual: unknown, wanted: unknown): boolean {
  if (typeof wanted !== "object" || wanted === null)
    return actual === wanted || Object.is(actual, wanted);
  if (typeof actual !== "object" || actual === null) return false;
  if (Array.isArray(wanted) || ArrayBuffer.isView(wanted)) {
    const list = wanted as unknown[];
    const other = actual as unknown[];
    return other.length === list.length && list.every((item, index) => same(other[index], item));
  }
  if (wanted instanceof Date) return actual instanceof Date && same(+actual, +wanted);
  if (wanted instanceof Map || wanted instanceof Set) {
    return actual instanceof wanted.constructor && same([...(actual as Set<unknown>)], [...wanted]);
  }
  return Object.keys(wanted).every((key) => same((actual as Plain)[key], (wanted as Plain)[key]));
}

function describe(value: unknown): string {
  if (!ArrayBuffer.isView(value) || value.byteLength > 32) return show(value);
  return `<${Array.from(toBytes(value), (byte) => byte.toString(16).padStart(2, "0")).join(" ")}>`;
}

/**
 * A field that always holds one value, such as a magic number. `encode` does not need it, and any
 * other value is an error both ways.
 *
 * @example
 * struct({ magic: constant(string(4), "RIFF"), size: u32 });
 */
export function constant<Inner extends AnyCodec, const Value extends Input<Inner>>(
  codec: Inner,
  value: Value,
): Constant<Inner, Value> {
  const inner = nodeOf(codec);
  const wanted = rehearse(inner, value, "the constant");
  const matches = (actual: unknown): boolean => same(actual, wanted);
  const accepts = (given: unknown): boolean =>
    given === undefined || matches(given) || matches(inner.settle?.(given)) || same(given, value);
  const mismatch = (actual: unknown): Fault =>
    new Fault("invalid-value", `expected ${describe(wanted)}, got ${describe(actual)}`);
  return defineCodec({
    ...boundsOf(inner),
    shape: { kind: "constant", inner, value: wanted },
    parts: [{ node: inner }],
    omittable: true,
    settle: (given) => (accepts(given) ? wanted : given),
    read(input) {
      const actual = inner.read(input);
      if (!matches(actual)) throw mismatch(actual);
      return actual;
    },
    write(output, given) {
      if (!accepts(given)) throw mismatch(given);
      inner.write(output, wanted);
    },
    emitRead(code) {
      const actual = code.read(inner);
      code.require(`${actual}===${code.use(wanted)}||${code.use(matches)}(${actual})`);
      return actual;
    },
    emitWrite(code, given) {
      code.require(
        `${given}===undefined||${given}===${code.use(wanted)}||${code.use(accepts)}(${given})`,
      );
      code.write(inner, code.use(wanted));
    },
  });
}
