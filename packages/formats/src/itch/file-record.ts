import {
  type ArrayOf,
  array,
  type Infer,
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

/** No message or one, which must then fill the record. */
const Content: ArrayOf<Sized<Rest, typeof Message>, Rest> = /* @__PURE__ */ array(
  /* @__PURE__ */ sized(rest, Message),
  rest,
);

/**
 * One record of a BinaryFILE: a `Message` behind its 16-bit length, or `{ kind: "EndOfSession" }`
 * for a length of 0. A file is these records and nothing else.
 */
export const FileRecord: Transform<
  Sized<typeof u16be, typeof Content>,
  Infer<typeof Message> | EndOfSession
> = /* @__PURE__ */ transform(/* @__PURE__ */ sized(u16be, Content), {
  decode: (content): Infer<typeof Message> | EndOfSession => content[0] ?? { kind: "EndOfSession" },
  encode: (record) => (record.kind === "EndOfSession" ? [] : [record]),
});
