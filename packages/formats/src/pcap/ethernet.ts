import { bitfield, bytes, custom, flag, flatten, type Infer, struct, u32 } from "@bytefit/core";
import { be, u16be } from "@bytefit/endian";
import { remainder, trailer } from "./trailer.ts";

/** Some values of `etherType`. */
export const EtherType = { ipv4: 0x0800, arp: 0x0806, ipv6: 0x86dd } as const;

/** In IEEE 802.3, an `etherType` up to this is the payload's length. */
export const MAX_8023_LENGTH = 1500;

/** 802.1Q, 802.1ad, and the identifier that stacked tags had before it. */
const TAG_PROTOCOLS = [0x8100, 0x88a8, 0x9100];

/** An IEEE 802.1Q tag. */
export const VlanTag = /* @__PURE__ */ be(
  /* @__PURE__ */ bitfield(u32, { tpid: 16, priority: 3, dropEligible: flag, id: 12 }),
);

interface Tagged {
  /** Outermost first. */
  vlanTags: Infer<typeof VlanTag>[];
  etherType: number;
}

/** Tags stand where the type would, so only a value that is no tag ends them. */
const taggedType = /* @__PURE__ */ custom<Tagged>({
  read(reader) {
    const vlanTags: Tagged["vlanTags"] = [];
    while (TAG_PROTOCOLS.includes(reader.peek(u16be))) vlanTags.push(reader.read(VlanTag));
    return { vlanTags, etherType: reader.read(u16be) };
  },
  write(writer, { vlanTags, etherType }) {
    for (const tag of vlanTags) {
      if (!TAG_PROTOCOLS.includes(tag.tpid)) throw new Error(`${tag.tpid} is no VLAN tag's tpid`);
      writer.write(VlanTag, tag);
    }
    if (TAG_PROTOCOLS.includes(etherType)) throw new Error("a VLAN tag belongs in vlanTags");
    writer.write(u16be, etherType);
  },
});

const content = /* @__PURE__ */ custom<Tagged & { payload: Uint8Array }>({
  read(reader) {
    const { vlanTags, etherType } = reader.read(taggedType);
    const isLength = etherType <= MAX_8023_LENGTH;
    const payload = isLength ? reader.readBytes(etherType) : reader.read(remainder);
    return { vlanTags, etherType, payload };
  },
  write(writer, { vlanTags, etherType, payload }) {
    const isLength = etherType <= MAX_8023_LENGTH;
    if (isLength && payload.length > MAX_8023_LENGTH) {
      throw new RangeError(`an 802.3 payload has at most ${MAX_8023_LENGTH} bytes`);
    }
    writer.write(taggedType, { vlanTags, etherType: isLength ? payload.length : etherType });
    if (isLength) writer.writeBytes(payload);
    else writer.write(remainder, payload);
  },
});

const address = /* @__PURE__ */ bytes(6);

/** A frame's addresses, VLAN tags and type. */
export const EthernetHeader = /* @__PURE__ */ flatten(
  /* @__PURE__ */ struct({ destination: address, source: address, taggedType }),
  "taggedType",
);

/** An Ethernet II or IEEE 802.3 frame. Only 802.3 has a length, which tells `payload` from `trailer`. */
export const Ethernet = /* @__PURE__ */ flatten(
  /* @__PURE__ */ struct({ destination: address, source: address, content, trailer }),
  "content",
);
