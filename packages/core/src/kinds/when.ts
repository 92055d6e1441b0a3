import { defineCodec, nodeOf } from "../codec.ts";
import { call, checkFunction } from "../engine/callback.ts";
import { Fault } from "../engine/fault.ts";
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
  // Where `undefined` is a valid value, it does not tell whether the field is there.
  const byTest = inner.omittable || bareShape(inner).kind === "optional";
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
      if (choice.write(output, byTest ? undefined : value !== undefined))
        inner.write(output, value);
      else if (value !== undefined && !ignoresValue) {
        throw new Fault("invalid-value", `is given, but ${field.path} says that it is not there`);
      }
    },
    emitRead(code) {
      const result = code.local();
      code.line(`if(${choice.emitRead(code)}){`);
      code.line(`${result}=${code.read(inner)}}`);
      return result;
    },
    emitWrite(code, value) {
      code.line(`if(${choice.emitWrite(code, byTest ? undefined : `${value}!==undefined`)}){`);
      code.write(inner, value);
      code.line("}else{");
      if (!ignoresValue) code.require(`${value}===undefined`);
      code.line("}");
    },
  });
}
