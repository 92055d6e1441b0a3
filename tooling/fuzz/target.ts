import type { ByteOrder, Codec, DecodeOptions } from "@bytefit/core";

/** A decoder under test, with valid inputs to mutate. */
export interface Target {
  /** An export's name, or a definition's source. */
  readonly name: string;
  readonly seeds: readonly Uint8Array[];
  readonly order?: ByteOrder | undefined;
  readonly decode: (bytes: Uint8Array, options: DecodeOptions | undefined) => unknown;
  /** Absent for a function that only reads, such as `readElf`. */
  readonly encode?: Codec["encode"];
  /** Whether `encode` works out the field of this name afresh, so that a round trip may change it. */
  readonly isDerived?: (key: string) => boolean;
}
