import { bytes, ref, struct } from "@bytefit/core";
import { u16be } from "@bytefit/endian";
import { trailer } from "./trailer.ts";

const header = {
  sourcePort: u16be,
  destinationPort: u16be,
  length: u16be,
  checksum: u16be,
};

/** A header alone, for a datagram that is snapped or in fragments. `length` is taken as it is. */
export const UdpHeader = /* @__PURE__ */ struct(header);

/** A UDP datagram (RFC 768). `encode` works out `length`; for `checksum`, see `withChecksum`. */
export const Udp = /* @__PURE__ */ struct({
  ...header,
  payload: /* @__PURE__ */ bytes(/* @__PURE__ */ ref("length", { minus: 8 })),
  trailer,
});
