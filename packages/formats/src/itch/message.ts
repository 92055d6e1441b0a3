import { bytes, type Fields, type Ordered, rest, type Struct, struct, union } from "@bytefit/core";
import { be } from "@bytefit/endian";
import { alpha1 } from "./data-types.ts";
import { type MessageName, messages } from "./messages.ts";

type Case<F extends Fields> = [
  letter: string,
  body: Ordered<Struct<{ [Key in keyof F as Exclude<Key, "messageType">]: F[Key] } & {}>>,
];

type Cases = { [Name in MessageName]: Case<(typeof messages)[Name]["fields"]> };

/** The union reads the letter as its tag, so each case is the message without that field. */
function splitAtLetter(): Cases {
  const cases = Object.entries(messages).map(([name, { fields }]) => {
    const { messageType, ...body } = fields;
    return [name, [alpha1.decode(messageType.encode(undefined)), be(struct<Fields>(body))]];
  });
  return Object.fromEntries(cases);
}

/**
 * Any message, as `{ kind, value }`: the name of its codec, and its fields after the type letter.
 * Another letter gives `{ kind: "unknown", tag, value }`, with all the bytes that are left.
 */
export const Message = /* @__PURE__ */ union(alpha1, /* @__PURE__ */ splitAtLetter(), {
  fallback: /* @__PURE__ */ bytes(rest),
});
