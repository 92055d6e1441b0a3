import { array, refs, sized, string, struct } from "@bytefit/core";
import { u16be, u64be } from "@bytefit/endian";
import { Message } from "./message.ts";

/** The `messageCount` of a packet that has no messages and ends the session. */
export const MOLD_END_OF_SESSION = 0xffff;

/** The start of a packet. Alone, it is a request to send `messageCount` messages again. */
export const MoldUdp64Header = /* @__PURE__ */ struct({
  session: /* @__PURE__ */ string(10, { encoding: "ascii", pad: " " }),
  /** The number of the packet's first message. */
  sequenceNumber: u64be,
  messageCount: u16be,
});

const blockCount = /* @__PURE__ */ refs(["messageCount"], {
  decode: ([count]): number => (count === MOLD_END_OF_SESSION ? 0 : count),
  encode: (count, [given]) => [count === 0 && given === MOLD_END_OF_SESSION ? given : count],
});

/** One UDP datagram of a feed. With no messages it is a heartbeat, or the end of the session. */
export const MoldUdp64 = /* @__PURE__ */ struct({
  ...MoldUdp64Header.fields,
  messages: /* @__PURE__ */ array(/* @__PURE__ */ sized(u16be, Message), blockCount, {
    max: 0xfffe,
  }),
});
