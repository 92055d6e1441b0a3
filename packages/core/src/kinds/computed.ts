import { defineCodec, nodeOf } from "../codec.ts";
import { checkFunction } from "../engine/callback.ts";
import { schemaError } from "../engine/fault.ts";
import { boundsOf, type CodecNode, GREEDY, type NodeDefinition } from "../engine/node.ts";
import type { Derivation } from "../refs/contract.ts";
import { linkStruct } from "../refs/linked-struct.ts";
import type { CodecOf, Infer, Input } from "../types/codec.ts";
import type { AnyCodec, Containing, SizedLike } from "../types/facts.ts";
import type { FieldValue } from "../types/refs.ts";

/** A field that `encode` works out, so that the caller need not give it. */
export type Derived<Inner extends AnyCodec, Siblings extends string = never> = CodecOf<
  DerivedFacts<Inner, Siblings>
>;

export interface DerivedFacts<Inner extends AnyCodec, Siblings extends string>
  extends SizedLike<Inner>,
    Containing<Inner, never, string extends Siblings ? never : `cover:${Siblings}`> {
  readonly value: Infer<Inner>;
  readonly input: Input<Inner> | undefined;
  readonly presence: "optional";
  readonly name: string;
  readonly fields: undefined;
  readonly offsets: undefined;
}

/** A field that reads and writes as `inner`, and gets its value from the struct that holds it. */
export function derivedField(inner: CodecNode, derivation: Derivation): NodeDefinition {
  const { kind } = derivation;
  if (inner.traits & GREEDY || inner.refs.some(({ role }) => role !== "read")) {
    throw schemaError(`a ${kind} field can't take its length, tag or flag from elsewhere`);
  }
  const unbound = `a ${kind} field must sit directly in a struct`;
  return {
    ...boundsOf(inner),
    shape: { kind, inner },
    parts: [{ node: inner }],
    refs: [{ path: [], role: "struct", unbound, link: linkStruct }, ...inner.refs],
    omittable: true,
    derivation,
    settle: inner.settle,
    read: inner.read,
    write: inner.write,
    emitRead: (code) => code.read(inner),
    emitWrite: (code, value) => code.write(inner, value),
  };
}

/**
 * A field whose value `encode` works out from the struct's other fields, with lengths, tags and
 * flags already filled in. Decoding reads it like any field, without comparing.
 *
 * @example
 * struct({ rate: u32, channels: u16, byteRate: computed(u32, (s) => s.rate * s.channels * 2) });
 */
export function computed<Inner extends AnyCodec>(
  codec: Inner,
  compute: (struct: FieldValue) => Input<Inner>,
): Derived<Inner> {
  checkFunction(compute, "the computation");
  return defineCodec(derivedField(nodeOf(codec), { kind: "computed", compute }));
}
