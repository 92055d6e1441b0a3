import { type AnyCodec, CodecError, type ErrorCode, offsetOf, type Path } from "@bytefit/core";

/** Where a structure was read, so that a later fault can be laid to one of its fields. */
export interface Place<Fields> {
  readonly fields: Fields;
  readonly codec: AnyCodec;
  readonly path: Path;
  readonly start: number;
}

export type FieldOf<Fields> = keyof Fields & string;

/** The error for a field that was read well, but says something untrue of the file. */
export function blame<Fields>(
  { codec, path, start }: Place<Fields>,
  field: FieldOf<Fields>,
  reason: string,
  code: ErrorCode = "invalid-value",
  needed?: number,
): CodecError {
  const offset = start + offsetOf(codec, field as string);
  return new CodecError(code, reason, { path: [...path, field], offset, needed });
}
