import {
  array,
  type ByteOrder,
  bitfield,
  bytes,
  flatten,
  i32,
  ref,
  rest,
  struct,
  transform,
  u16,
  u32,
} from "@bytefit/core";
import { ordered, u32be } from "@bytefit/endian";

/** What a file's first four bytes say. */
export interface Magic {
  order: ByteOrder;
  /** Whether each packet's `fraction` counts nanoseconds rather than microseconds. */
  nanoseconds: boolean;
}

const MAGICS = [
  { word: 0xa1b2c3d4, order: "big", nanoseconds: false },
  { word: 0xa1b23c4d, order: "big", nanoseconds: true },
  { word: 0xd4c3b2a1, order: "little", nanoseconds: false },
  { word: 0x4d3cb2a1, order: "little", nanoseconds: true },
] as const;

const PCAPNG = 0x0a0d0d0a;

const magic = /* @__PURE__ */ transform(u32be, {
  decode(word): Magic {
    const found = MAGICS.find((it) => it.word === word);
    if (found) return { order: found.order, nanoseconds: found.nanoseconds };
    throw new Error(
      word === PCAPNG
        ? "this is a pcapng file, not pcap: convert it with `editcap -F pcap`"
        : `not a pcap file: it starts with ${word.toString(16).padStart(8, "0")}`,
    );
  },
  encode({ order, nanoseconds }: Magic): number {
    const found = MAGICS.find((it) => it.order === order && it.nanoseconds === nanoseconds);
    if (found) return found.word;
    throw new TypeError('expected order to be "little" or "big", and nanoseconds a boolean');
  },
});

const orderOf = ({ order }: Magic): ByteOrder => order;

/** The `linkType` of a file whose packets are Ethernet frames. */
export const LINKTYPE_ETHERNET = 1;

/** One captured packet. It has no byte order of its own: give it the file's. */
export const PacketRecord = /* @__PURE__ */ struct({
  seconds: u32,
  fraction: u32,
  capturedLength: u32,
  /** The length on the wire, which is greater than `capturedLength` if the packet was snapped. */
  originalLength: u32,
  data: /* @__PURE__ */ bytes(/* @__PURE__ */ ref("capturedLength")),
});

const afterMagic = /* @__PURE__ */ flatten(
  /* @__PURE__ */ struct({
    versionMajor: u16,
    versionMinor: u16,
    thisZone: i32,
    sigFigs: u32,
    snapLength: u32,
    link: /* @__PURE__ */ bitfield(u32, { linkFlags: 16, linkType: 16 }),
  }),
  "link",
);

const byMagic = /* @__PURE__ */ ref("magic");
const header = /* @__PURE__ */ ordered(byMagic, orderOf, afterMagic);
const packets = /* @__PURE__ */ ordered(
  byMagic,
  orderOf,
  /* @__PURE__ */ array(PacketRecord, rest),
);

/** The 24 bytes at the start of a file. */
export const PcapHeader = /* @__PURE__ */ flatten(
  /* @__PURE__ */ struct({ magic, header }),
  "magic",
  "header",
);

/** A whole capture file: its header's fields, and `packets`. */
export const Pcap = /* @__PURE__ */ flatten(
  /* @__PURE__ */ struct({ magic, header, packets }),
  "magic",
  "header",
);

/** The header of an ordinary Ethernet capture, to spread into a new file. */
export const defaultHeader = {
  order: "little",
  nanoseconds: false,
  versionMajor: 2,
  versionMinor: 4,
  thisZone: 0,
  sigFigs: 0,
  snapLength: 262_144,
  linkFlags: 0,
  linkType: LINKTYPE_ETHERNET,
} as const;
