import { defineCodec, nodeOf } from "../codec.ts";
import { schemaError, show } from "../engine/fault.ts";
import { PARTIAL } from "../engine/generator.ts";
import { fillBytes } from "../engine/memory.ts";
import { GREEDY } from "../engine/node.ts";
import type { RoundUp } from "../types/arithmetic.ts";
import type { CodecOf, Infer, Input } from "../types/codec.ts";
import type { AnyCodec, Containing, NotStruct, Variable } from "../types/facts.ts";
import { bytesLeft } from "./length.ts";

/** `Inner`, and then padding up to a multiple. */
export type Aligned<Multiple extends number, Inner extends AnyCodec> = CodecOf<
  AlignedFacts<Multiple, Inner>
>;

export interface AlignedFacts<Multiple extends number, Inner extends AnyCodec>
  extends Variable<Inner["~facts"]["min"], RoundUp<Inner["~facts"]["max"], Multiple>>,
    Containing<Inner>,
    NotStruct<string> {
  readonly value: Infer<Inner>;
  readonly input: Input<Inner>;
}

/** Options for `aligned`. */
export interface AlignedOptions {
  /** Lets the input, or the enclosing `sized`, end where the padding would start. */
  readonly optionalAtEnd?: boolean;
}

/**
 * Follows `codec` with zeros, up to a multiple of so many bytes from its own start. Decoding skips
 * them. For content of a fixed size, `padding` keeps the size fixed.
 *
 * @example
 * aligned(4, string(u32)); // an XDR string
 */
export function aligned<Multiple extends number, Inner extends AnyCodec>(
  multiple: Multiple,
  codec: Inner,
  options?: AlignedOptions,
): Aligned<Multiple, Inner> {
  const inner = nodeOf(codec);
  if (!Number.isSafeInteger(multiple) || multiple < 1) {
    throw schemaError(`the multiple must be an integer from 1 up, got ${show(multiple)}`);
  }
  if (inner.traits & GREEDY) throw schemaError("no padding can follow a field that takes the rest");
  const optionalAtEnd = options?.optionalAtEnd === true;
  const gapAfter = (size: number): number => (multiple - (size % multiple)) % multiple;
  const gapSource = (start: string): string => `(${multiple}-(p-${start})%${multiple})%${multiple}`;
  return defineCodec({
    shape: { kind: "aligned", multiple, optionalAtEnd, inner },
    minSize: inner.minSize,
    maxSize: Math.ceil(inner.maxSize / multiple) * multiple,
    parts: [{ node: inner }],
    settle: inner.settle,
    read(input) {
      const start = input.pos;
      const value = inner.read(input);
      const gap = gapAfter(input.pos - start);
      const leftOut = gap && optionalAtEnd && input.pos === input.end && !bytesLeft(input);
      if (!leftOut) input.take(gap);
      return value;
    },
    write(output, value) {
      const start = output.pos;
      inner.write(output, value);
      const gap = gapAfter(output.pos - start);
      const at = output.take(gap);
      fillBytes(output.bytes, at, gap, 0);
    },
    emitRead(code) {
      const start = code.local("p");
      const value = code.read(inner);
      const leftOut = optionalAtEnd ? `p===e&&!(m&${PARTIAL})?0:` : "";
      const gap = code.local(leftOut + gapSource(start));
      code.need(gap);
      code.line(`p+=${gap};`);
      return value;
    },
    emitWrite(code, value) {
      const start = code.local("p");
      code.write(inner, value);
      const gap = code.local(gapSource(start));
      code.need(gap);
      code.line(`${code.use(fillBytes)}(b,p,${gap},0);p+=${gap};`);
    },
  });
}
