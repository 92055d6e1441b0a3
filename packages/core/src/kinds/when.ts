import { defineCodec, nodeOf } from "../codec.ts";
import { call, checkFunction } from "../engine/callback.ts";
import type { CodecNode } from "../engine/node.ts";
import { bareShape } from "../engine/shape.ts";
import { decision } from "../refs/decision.ts";
import type { CodecOf } from "../types/codec.ts";
import type { AnyCodec } from "../types/facts.ts";
import type { Ref } from "../types/length.ts";
import type { FieldValue } from "../types/refs.ts";
import type { OptionalFacts } from "./optional.ts";

/** `Inner`, or nothing, depending on the field at `Path`. */
export type When<Path extends string, Inner extends AnyCodec> = CodecOf<
  OptionalFacts<Ref<Path>, Inner, "read">
>;

function mayTakeUndefined({ omittable, shape }: CodecNode): boolean {
  if (omittable || ["optional", "transform", "aligned", "lazy", "custom"].includes(shape.kind))
    return true;
  const wraps = shape.kind === "order" || shape.kind === "ordered" || shape.kind === "sized";
  return wraps && mayTakeUndefined(shape.inner);
}

/**
 * A field that is there only if an earlier one passes a test; `undefined` otherwise. `encode` does
 * not fill the earlier field in, and refuses a value whose presence contradicts it.
 *
 * @example
 * struct({ version: u8, extra: when(ref("version"), (version) => version >= 2, u32) });
 */
export function when<Path extends string, Inner extends AnyCodec>(
  field: Ref<Path>,
  test: (value: FieldValue) => unknown,
  codec: Inner,
): When<Path, Inner> {
  const inner = nodeOf(codec);
  checkFunction(test, "the test");
  const passes = (value: unknown): boolean => !!call(test, value);
  const choice = decision(field, passes);
  // Where `undefined` may be a valid value, only the test tells whether the field is there.
  const ifMissing = mayTakeUndefined(inner) ? undefined : false;
  const ignoresValue = !!inner.derivation || bareShape(inner).kind === "padding";
  return defineCodec({
    shape: { kind: "when", path: choice.use.path, test: passes, inner },
    maxSize: inner.maxSize,
    parts: [{ node: inner }],
    refs: [choice.use, ...inner.refs],
    omittable: true,
    derivation: inner.derivation,
    settle: (value) => (value === undefined || !inner.settle ? value : inner.settle(value)),
    read: (input) => (choice.read(input) ? inner.read(input) : undefined),
    write(output, value) {
      const wanted = ignoresValue ? undefined : value !== undefined || ifMissing;
      if (choice.write(output, wanted)) inner.write(output, value);
    },
    emitRead(code) {
      const result = code.local();
      code.line(`if(${choice.emitRead(code)}){`);
      code.line(`${result}=${code.read(inner)}}`);
      return result;
    },
    emitWrite(code, value) {
      const wanted = ignoresValue ? undefined : `${value}!==undefined||${ifMissing}`;
      code.line(`if(${choice.emitWrite(code, wanted)}){`);
      code.write(inner, value);
      code.line("}");
    },
  });
}
