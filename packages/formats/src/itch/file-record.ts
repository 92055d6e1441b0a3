import {
  type Infer,
  type Input,
  type Optional,
  optional,
  type Rest,
  rest,
  type Sized,
  sized,
  type Transform,
  transform,
} from "@bytefit/core";
import { u16be } from "@bytefit/endian";
import { Message } from "./message.ts";

/** The record of length 0, which may close a file. */
export interface EndOfSession {
  kind: "EndOfSession";
  value?: undefined;
}

type RecordValue = Infer<typeof Message> | EndOfSession;
type RecordInput = Input<typeof Message> | Readonly<EndOfSession>;

/**
 * One record of a BinaryFILE: a `Message` behind its 16-bit length, or `{ kind: "EndOfSession" }`
 * for a length of 0. A file is these records and nothing else.
 */
export const FileRecord: Transform<
  Sized<typeof u16be, Optional<Rest, typeof Message>>,
  RecordValue,
  RecordInput
> = /* @__PURE__ */ transform(
  /* @__PURE__ */ sized(u16be, /* @__PURE__ */ optional(rest, Message)),
  {
    decode: (message): RecordValue => message ?? { kind: "EndOfSession" },
    encode: (record: RecordInput) => (record.kind === "EndOfSession" ? undefined : record),
  },
);
