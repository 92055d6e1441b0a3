import { defineCodec, nodeOf } from "../codec.ts";
import { Fault, schemaError } from "../engine/fault.ts";
import { sameBytes, showContent } from "../engine/mismatch.ts";
import { boundsOf, type CodecNode } from "../engine/node.ts";
import { GrowingOutput } from "../engine/output.ts";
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

/** The bytes of `value`, in any one order; `undefined` if it can't be written. */
function wireOf(node: CodecNode, value: unknown): Uint8Array | undefined {
  const output = new GrowingOutput(new Uint8Array(16));
  output.order = "big";
  try {
    node.write(output, value);
    return output.bytes.subarray(0, output.pos);
  } catch {
    return undefined;
  }
}

/** Only its codec knows what an object's content is, so objects are equal if their bytes are. */
function matcherOf(node: CodecNode, wanted: unknown): (actual: unknown) => boolean {
  if (Object(wanted) !== wanted) return (actual) => actual === wanted || Object.is(actual, wanted);
  const wire = wireOf(node, wanted);
  if (!wire) throw schemaError("the constant can't be written again once it is decoded");
  return (actual) => {
    if (node.shape.kind === "bytes" && actual instanceof Uint8Array)
      return sameBytes(actual, wanted as Uint8Array);
    const written = wireOf(node, actual);
    return !!written && sameBytes(written, wire);
  };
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
  const matches = matcherOf(inner, wanted);
  const accepts = (given: unknown): boolean =>
    given === undefined ||
    matches(given) ||
    (Object(given) !== given && (Object.is(given, value) || matches(inner.settle?.(given))));
  const mismatch = (actual: unknown): Fault =>
    new Fault("invalid-value", `expected ${showContent(wanted)}, got ${showContent(actual)}`);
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
