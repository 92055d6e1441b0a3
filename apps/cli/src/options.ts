import type { ByteOrder, DecodeOptions } from "@bytefit/core";

/** The options of all commands, as the parser gives them. docs/cli.md describes each. */
export interface Options {
  readonly format?: string;
  readonly schema?: string;
  readonly order?: ByteOrder;
  readonly output?: string;
  readonly lines?: boolean;
  readonly hex?: boolean;
  readonly verify?: boolean;
  readonly gunzip?: boolean;
  readonly progress?: boolean;
  readonly color?: boolean;
  readonly width?: number;
  readonly diagram?: boolean;
  readonly svg?: boolean;
}

export function decodeOptionsOf({ order, verify = true }: Options): DecodeOptions {
  return { ...(order && { order }), verifyChecksums: verify };
}
