import { rangeDigestOf } from "../checksums/digest.ts";
import { defineCodec, nodeOf } from "../codec.ts";
import { checkFunction } from "../engine/callback.ts";
import { schemaError } from "../engine/fault.ts";
import type { Input, OwnedBytes } from "../types/codec.ts";
import type { AnyCodec } from "../types/facts.ts";
import { type Derived, derivedField } from "./computed.ts";
import { padding } from "./padding.ts";

/** The sibling fields that a checksum covers, both included. */
export interface ChecksumOptions<Sibling extends string = string> {
  /** By default, the first field. */
  readonly from?: Sibling;
  /** By default, the field before the checksum; the last field if `from` is not before it. */
  readonly to?: Sibling;
}

/**
 * A field that `encode` computes from the bytes of its siblings, and `decode` verifies. Where it
 * covers itself, it counts as zeros.
 *
 * @example
 * struct({ length: u32, type: string(4), data: bytes(ref("length")), crc: checksum(u32, crc32, { from: "type" }) });
 */
export function checksum<Inner extends AnyCodec, Sibling extends string = never>(
  codec: Inner,
  compute: (bytes: OwnedBytes) => Input<Inner>,
  options?: ChecksumOptions<Sibling>,
): Derived<Inner, NoInfer<Sibling>> {
  const inner = nodeOf(codec);
  if (!inner.size) throw schemaError("a checksum needs a codec of fixed size");
  const digest = rangeDigestOf(checkFunction(compute, "the checksum function"));
  const zeros = nodeOf(padding(inner.size));
  return defineCodec({
    ...derivedField(inner, { kind: "checksum", digest, from: options?.from, to: options?.to }),
    // Its struct writes it twice: with no value to hold the place, and then with the digest.
    write: (output, value) => (value === undefined ? zeros : inner).write(output, value),
    emitWrite(code, value) {
      code.line(`if(${value}===undefined){`);
      code.write(zeros, value);
      code.line("}else{");
      code.write(inner, value);
      code.line("}");
    },
  });
}
