import { array, type ByteOrder, type Codec, rest } from "@bytefit/core";

/** How a file is cut into JSON Lines. */
export interface Records {
  /** What comes before the records. It takes the first line, and gives their byte order. */
  readonly header?: Codec<{ readonly order: ByteOrder }>;
  readonly record: Codec;
}

/** What `--format` or `--schema` names. */
export interface Subject {
  /** The codec of the whole input. */
  readonly whole: Codec;
  /** Absent where the input is not a run of records. */
  readonly records?: Records;
}

/** A file that is nothing but records. */
export function runOf(record: Codec): Subject {
  return { whole: array(record, rest), records: { record } };
}
