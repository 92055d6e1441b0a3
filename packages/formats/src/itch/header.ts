import {
  type Constant,
  constant,
  type Fields,
  type Ordered,
  type Struct,
  struct,
  u16,
  u48,
} from "@bytefit/core";
import { be } from "@bytefit/endian";
import { alpha1 } from "./data-types.ts";

type Header<Letter extends string> = {
  messageType: Constant<typeof alpha1, Letter>;
  /** The day's number for the security, or 0. */
  stockLocate: typeof u16;
  trackingNumber: typeof u16;
  /** Nanoseconds since midnight. */
  timestamp: typeof u48;
};

/** One object type in place of an intersection, for the sake of hovers. */
type Flat<F extends Fields> = { [Name in keyof F]: F[Name] } & {};

/** A whole message: the 11-byte header, which starts with its type letter, and then `fields`. */
export function defineMessage<Letter extends string, F extends Fields>(
  letter: Letter,
  fields: F,
): Ordered<Struct<Flat<Header<Letter> & F>>> {
  const header: Header<Letter> = {
    messageType: constant(alpha1, letter),
    stockLocate: u16,
    trackingNumber: u16,
    timestamp: u48,
  };
  return be(struct<Fields>({ ...header, ...fields })) as never;
}
