import { defineCodec, nodeOf } from "../codec.ts";
import { schemaError } from "../engine/fault.ts";
import { PARTIAL } from "../engine/generator.ts";
import { type Bounds, type CodecNode, GREEDY, OPAQUE } from "../engine/node.ts";
import { emitPatch, patch } from "../engine/patch.ts";
import { readRegion, writeRegion } from "../engine/region.ts";
import type { Add, Known, Least } from "../types/arithmetic.ts";
import type { CodecOf, Infer, Input } from "../types/codec.ts";
import type { AnyCodec, Containing, NotStruct } from "../types/facts.ts";
import type {
  CheckedLength,
  IsFixedSource,
  LengthOptions,
  LengthSpec,
  Most,
  NeedsOf,
  Overhead,
  Rest,
  TraitsOf,
} from "../types/length.ts";
import { type Length, parseLength } from "./length.ts";

/** `Inner`, in a region of `L` bytes. */
export type Sized<L, Inner extends AnyCodec, Max extends number = never> = CodecOf<
  SizedFacts<L, Inner, Max>
>;

export interface SizedFacts<L, Inner extends AnyCodec, Max extends number>
  extends Containing<Inner, TraitsOf<L>, NeedsOf<L>>,
    NotStruct<string> {
  readonly value: Infer<Inner>;
  readonly input: Input<Inner>;
  readonly fixed: L extends number
    ? true
    : L extends Rest
      ? false
      : Both<IsFixedSource<L>, Inner["~facts"]["fixed"]>;
  readonly size: L extends number
    ? Add<L, 0>
    : L extends Rest
      ? number
      : Add<Overhead<L, "size">, Inner["~facts"]["size"]>;
  readonly min: L extends number ? Add<L, 0> : Add<Overhead<L, "min">, Inner["~facts"]["min"]>;
  readonly max: L extends number
    ? Add<L, 0>
    : Add<Overhead<L, "max">, Tighter<Most<L, Max>, Inner>>;
  readonly align: 1;
}

type Both<A, B> = A extends true ? B : false;

/** An upper bound that is `number` is taken as no bound, so the other one stands. */
type Tighter<Cap extends number, Inner extends AnyCodec> = number extends Inner["~facts"]["max"]
  ? Inner["~facts"]["fixed"] extends false
    ? Cap
    : number
  : number extends Cap
    ? Inner["~facts"]["max"]
    : Least<Cap | Known<Inner["~facts"]["max"]>>;

function regionBounds(length: Length, inner: CodecNode): Bounds {
  if (inner.minSize > length.max || inner.maxSize < length.min) {
    const takes =
      inner.minSize > length.max ? `at least ${inner.minSize}` : `at most ${inner.maxSize}`;
    throw schemaError(`the content takes ${takes} bytes, in a region of ${length.max}`);
  }
  const { node } = length;
  const minSize = (node?.minSize ?? 0) + Math.max(length.min, inner.minSize);
  const fixed = length.kind === "fixed" || (node?.size !== undefined && inner.size !== undefined);
  return {
    size: fixed ? minSize : undefined,
    minSize,
    maxSize: (node?.maxSize ?? 0) + Math.min(length.max, inner.maxSize),
  };
}

/**
 * Puts `codec` in a region of so many bytes, which it must fill. Inside, `rest` ends with the region.
 *
 * @example
 * sized(u16, array(Option, rest)); // a length in bytes, then options up to it
 */
export function sized<L extends LengthSpec, Inner extends AnyCodec, Max extends number = never>(
  length: CheckedLength<L>,
  codec: Inner,
  options?: LengthOptions<Max>,
): Sized<L, Inner, Max> {
  const inner = nodeOf(codec);
  const count = parseLength(length, options?.max);
  const prefix = count.node;
  const mayTakeRest = inner.traits & (GREEDY | OPAQUE);
  return defineCodec({
    ...regionBounds(count, inner),
    shape: { kind: "sized", length: count, inner },
    parts: [...count.parts, { node: inner }],
    traits: count.traits,
    hides: GREEDY,
    read(input) {
      const total = count.check(count.read(input));
      return readRegion(input, total, () => inner.read(input), input.pos);
    },
    write(output, value) {
      if (inner.size !== undefined) {
        count.write(output, inner.size);
        inner.write(output, value);
        count.close(output);
        return;
      }
      const at = output.take(prefix?.minSize ?? 0);
      const total = writeRegion(output, () => inner.write(output, value));
      if (prefix) patch(output, at, prefix, () => count.write(output, total));
      else count.write(output, total);
      count.close(output);
    },
    emitRead(code) {
      const total = count.emitByteCount(code);
      // With this, fixed content needs no bounds check of its own.
      if (inner.size !== undefined) {
        code.require(`${total}===${inner.size}`);
        return code.read(inner, true);
      }
      const [end, mode] = [code.local("e"), code.local("m")];
      code.line(`e=p+${total};m&=${~PARTIAL};`);
      const value = code.read(inner);
      code.require("p===e");
      code.line(`e=${end};m=${mode};`);
      return value;
    },
    emitWrite(code, value) {
      if (inner.size !== undefined) {
        count.emitWrite(code, code.local(inner.size));
        code.write(inner, value);
        count.emitClose(code);
        return;
      }
      const at = code.local("p");
      if (prefix?.minSize) {
        code.need(prefix.minSize);
        code.line(`p+=${prefix.minSize};`);
      }
      const start = code.local("p");
      const restEnd = mayTakeRest && code.local(`${code.output()}.restEnd`);
      if (restEnd) code.line("w.restEnd=-1;");
      code.write(inner, value);
      if (restEnd) {
        code.require("w.restEnd<0||w.restEnd===p");
        code.line(`w.restEnd=${restEnd};`);
      }
      const total = code.local(`p-${start}`);
      if (prefix) emitPatch(code, at, prefix, () => count.emitWrite(code, total));
      else count.emitWrite(code, total);
      count.emitClose(code);
    },
  });
}
