import { defineCodec, nodeOf } from "../codec.ts";
import { expected, schemaError } from "../engine/fault.ts";
import type { CodecNode } from "../engine/node.ts";
import { rehearse } from "../engine/rehearse.ts";
import { bareShape } from "../engine/shape.ts";
import { isRef } from "../refs/contract.ts";
import type { Add } from "../types/arithmetic.ts";
import type { CodecOf, Infer, Input } from "../types/codec.ts";
import type { AnyCodec, Containing, NotStruct, Variable } from "../types/facts.ts";
import type { CodecFor, NeedsOf, Overhead, Ref, Rest, TraitsOf } from "../types/length.ts";
import { isRest } from "./length.ts";
import { trailing } from "./trailing.ts";

/** `Inner`, or nothing, as `Flag` says. */
export type Optional<Flag, Inner extends AnyCodec> = CodecOf<OptionalFacts<Flag, Inner, "fill">>;

export interface OptionalFacts<Flag, Inner extends AnyCodec, Use extends string>
  extends Variable<Overhead<Flag, "min">, Add<Overhead<Flag, "max">, Inner["~facts"]["max"]>>,
    Containing<Inner, TraitsOf<Flag>, NeedsOf<Flag, Use>>,
    NotStruct<"optional", "optional"> {
  readonly value: Infer<Inner> | undefined;
  readonly input: Input<Inner> | undefined;
}

function isSet(flag: unknown): boolean {
  if (typeof flag === "boolean") return flag;
  if (flag === 0 || flag === 0n) return false;
  if (flag === 1 || flag === 1n) return true;
  throw expected("0 or 1 as the flag", flag);
}

function mayBeAbsent({ shape }: CodecNode): boolean {
  if (shape.kind === "order" || shape.kind === "ordered" || shape.kind === "sized")
    return mayBeAbsent(shape.inner);
  return shape.kind === "optional" || shape.kind === "when";
}

/**
 * A value that is there only if a flag is set; `undefined` otherwise. The flag is a codec, which
 * comes first, or a `ref`, which `encode` fills in. It holds a boolean, or 0 or 1. With `rest`, the
 * value is there if any bytes are left.
 *
 * @example
 * optional(bool, u32); // 00, or 01 and four bytes
 * optional(rest, u32); // nothing, or four bytes
 */
export function optional<
  Flag extends CodecFor<boolean | number | bigint> | Ref | Rest,
  Inner extends AnyCodec,
>(flag: Flag, codec: Inner): Optional<Flag, Inner> {
  const inner = nodeOf(codec);
  if (mayBeAbsent(inner)) {
    throw schemaError(
      "two nested optional values would both be undefined when absent: put the inner one in a struct",
    );
  }
  if (isRest(flag)) return defineCodec(trailing(inner));
  const source = isRef(flag) ? flag["~bind"]("flag") : nodeOf(flag, "the flag");
  const [off, on] = isRef(flag) ? [false, true] : flagValues(source);
  if (bareShape(inner).kind === "padding") {
    throw schemaError("padding has no value to tell that it is there: use when() with it");
  }
  return defineCodec({
    shape: { kind: "optional", flag: source, inner },
    minSize: source.minSize,
    maxSize: source.maxSize + inner.maxSize,
    parts: [{ node: source }, { node: inner }],
    settle: inner.settle && ((value) => (value === undefined ? value : inner.settle?.(value))),
    read: (input) => (isSet(source.read(input)) ? inner.read(input) : undefined),
    write(output, value) {
      source.write(output, value === undefined ? off : on);
      if (value !== undefined) inner.write(output, value);
    },
    emitRead(code) {
      const result = code.local();
      code.line(`if(${code.use(isSet)}(${code.read(source)})){`);
      code.line(`${result}=${code.read(inner)}}`);
      return result;
    },
    emitWrite(code, value) {
      code.write(source, code.local(`${value}===undefined?${off}:${on}`));
      code.line(`if(${value}!==undefined){`);
      code.write(inner, value);
      code.line("}");
    },
  });
}

/** Whether a flag takes booleans or numbers shows in what it gives back. */
function flagValues(flag: CodecNode): readonly [unknown, unknown] {
  const { kind } = bareShape(flag);
  if (kind === "bool" || kind === "integer") return kind === "bool" ? [false, true] : [0, 1];
  try {
    if (rehearse(flag, true, "the flag") === true) return [false, true];
  } catch {
    // It refuses booleans, so it has to take numbers.
  }
  rehearse(flag, 1, "the flag");
  return [0, 1];
}
