import type { AnyCodec, ByteOrder, Input } from "@bytefit/core";
import { nodeOf } from "@bytefit/core/protocol";
import type { Arbitrary } from "fast-check";

/** Values to use for one part of a definition. `override` makes one. */
export interface Override {
  readonly target: AnyCodec | string;
  readonly values: Arbitrary<unknown>;
}

/** Options for `arbitrary`. */
export interface ArbitraryOptions {
  /** Values for the parts that can't be derived, or that you want narrower. */
  readonly overrides?: readonly Override[] | undefined;
  /** The order that the values will be encoded in. Without it, they are valid in both. */
  readonly order?: ByteOrder | undefined;
  /** The most items or bytes in a sequence, unless the definition needs more. The default is 300. */
  readonly maxLength?: number | undefined;
  /** How often `lazy` codecs nest, unless the definition needs more. The default is 4. */
  readonly maxNesting?: number | undefined;
}

/**
 * Supplies the values of a codec wherever it appears, or of the field at a path. A path joins the
 * names of fields and of union cases with dots, and has no array indices.
 *
 * @example
 * override(Timestamp, fc.date({ noInvalidDate: true }));
 * override("orders.price", fc.integer({ min: 1, max: 100 }));
 */
export function override<Target extends AnyCodec | string>(
  target: Target,
  values: Arbitrary<Target extends AnyCodec ? Input<Target> : unknown>,
): Override {
  if (typeof target !== "string") nodeOf(target, "what is overridden");
  if (typeof values?.generate !== "function") {
    throw new TypeError("an override's values must be a fast-check arbitrary");
  }
  return { target, values };
}
