import { bytes, rest, sized, string, struct, transform, union } from "@bytefit/core";
import { u16be } from "@bytefit/endian";
import { alpha1 } from "./data-types.ts";
import { Message } from "./message.ts";

const leftAligned = { encoding: "ascii", pad: " " } as const;
const unpadded = { encoding: "ascii", pad: "none" } as const;

const session = /* @__PURE__ */ transform(/* @__PURE__ */ string(10, unpadded), {
  decode: (text) => text.replace(/^ +/, ""),
  encode: (name) => name.padStart(10),
});

const sequenceNumber = /* @__PURE__ */ transform(/* @__PURE__ */ string(20, unpadded), {
  decode(text): bigint {
    if (!/^ *\d* *$/.test(text)) throw new SyntaxError(`expected digits, got "${text}"`);
    return BigInt(text);
  },
  encode(count: bigint | number) {
    if (!(typeof count === "bigint" || Number.isSafeInteger(count)) || count < 0) {
      throw new RangeError(`expected a whole number from 0 up, got ${count}`);
    }
    return String(count).padStart(20);
  },
});

/** The client's first packet. An empty `requestedSession` asks for the current one. */
export const LoginRequest = /* @__PURE__ */ struct({
  username: /* @__PURE__ */ string(6, leftAligned),
  password: /* @__PURE__ */ string(10, leftAligned),
  requestedSession: session,
  requestedSequenceNumber: sequenceNumber,
});

/** The server accepts a login, and gives the number of the next message. */
export const LoginAccepted = /* @__PURE__ */ struct({ session, sequenceNumber });

/** The server refuses a login: `"A"` is not authorised, `"S"` is no such session. */
export const LoginRejected = /* @__PURE__ */ struct({ rejectReasonCode: alpha1 });

const empty = /* @__PURE__ */ struct({});
const opaque = /* @__PURE__ */ bytes(rest);

/** One packet of a SoupBinTCP connection, in either direction, as `{ kind, value }`. */
export const SoupBinTcp = /* @__PURE__ */ sized(
  u16be,
  /* @__PURE__ */ union(
    alpha1,
    {
      Debug: ["+", /* @__PURE__ */ string(rest, { encoding: "latin1" })],
      LoginAccepted: ["A", LoginAccepted],
      LoginRejected: ["J", LoginRejected],
      SequencedData: ["S", Message],
      ServerHeartbeat: ["H", empty],
      EndOfSession: ["Z", empty],
      LoginRequest: ["L", LoginRequest],
      UnsequencedData: ["U", opaque],
      ClientHeartbeat: ["R", empty],
      LogoutRequest: ["O", empty],
    },
    { fallback: opaque },
  ),
);
