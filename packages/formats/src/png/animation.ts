import { bytes, enumOf, rest, struct, u8, u16, u32 } from "@bytefit/core";
import { be } from "@bytefit/endian";

/** Animation control. A `numPlays` of 0 means without end. */
export const acTL = /* @__PURE__ */ be(struct({ numFrames: u32, numPlays: u32 }));

/** Frame control. The delay is a fraction of seconds, in which a `delayDen` of 0 means 100. */
export const fcTL = /* @__PURE__ */ be(
  struct({
    sequenceNumber: u32,
    width: u32,
    height: u32,
    xOffset: u32,
    yOffset: u32,
    delayNum: u16,
    delayDen: u16,
    disposeOp: enumOf(u8, { none: 0, background: 1, previous: 2 }, { open: true }),
    blendOp: enumOf(u8, { source: 0, over: 1 }, { open: true }),
  }),
);

/** Frame data: one piece of a frame's zlib stream. */
export const fdAT = /* @__PURE__ */ be(struct({ sequenceNumber: u32, frameData: bytes(rest) }));
