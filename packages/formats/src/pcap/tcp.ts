import { array, bitfield, flag, flatten, ref, rest, sized, struct, u8, union } from "@bytefit/core";
import { u16be, u32be } from "@bytefit/endian";
import { nothing, optionData, optionLength } from "./options.ts";
import { remainder } from "./trailer.ts";

const blocks = /* @__PURE__ */ array(/* @__PURE__ */ struct({ left: u32be, right: u32be }), rest);
const timestamps = /* @__PURE__ */ struct({ value: u32be, echoReply: u32be });

/** One option. The value of `end` is the padding after it. */
export const TcpOption = /* @__PURE__ */ union(
  u8,
  {
    end: [0, remainder],
    noOperation: [1, nothing],
    maximumSegmentSize: [2, /* @__PURE__ */ sized(optionLength, u16be)],
    windowScale: [3, /* @__PURE__ */ sized(optionLength, u8)],
    sackPermitted: [4, /* @__PURE__ */ sized(optionLength, nothing)],
    sack: [5, /* @__PURE__ */ sized(optionLength, blocks)],
    timestamps: [8, /* @__PURE__ */ sized(optionLength, timestamps)],
  },
  { fallback: optionData },
);

const header = {
  sourcePort: u16be,
  destinationPort: u16be,
  sequenceNumber: u32be,
  acknowledgmentNumber: u32be,
  layout: /* @__PURE__ */ bitfield(u8, { dataOffset: 4, reserved: 4 }),
  flags: /* @__PURE__ */ bitfield(u8, {
    cwr: flag,
    ece: flag,
    urg: flag,
    ack: flag,
    psh: flag,
    rst: flag,
    syn: flag,
    fin: flag,
  }),
  window: u16be,
  checksum: u16be,
  urgentPointer: u16be,
  options: /* @__PURE__ */ sized(
    /* @__PURE__ */ ref("layout.dataOffset", { times: 4, minus: 20 }),
    /* @__PURE__ */ array(TcpOption, rest),
  ),
};

/** A segment's header, with its options. */
export const TcpHeader = /* @__PURE__ */ flatten(/* @__PURE__ */ struct(header), "layout");

/** A TCP segment (RFC 9293). `encode` works out `dataOffset`; for `checksum`, see `withChecksum`. */
export const Tcp = /* @__PURE__ */ flatten(
  /* @__PURE__ */ struct({ ...header, payload: remainder }),
  "layout",
);
