import {
  type Bytes,
  bitfield,
  bytes,
  constantBits,
  custom,
  flatten,
  ref,
  sized,
  struct,
  transform,
  u8,
} from "@bytefit/core";
import { u16be, u32be } from "@bytefit/endian";
import {
  type ExtensionHeader,
  type ExtensionHeaderInput,
  readChain,
  typeOf,
  writeChain,
} from "./ipv6-extensions.ts";
import { remainder, trailer } from "./trailer.ts";

const first = /* @__PURE__ */ bitfield(u32be, {
  version: /* @__PURE__ */ constantBits(4, 6),
  trafficClass: 8,
  flowLabel: 20,
});

const fixed = /* @__PURE__ */ struct({
  nextHeader: u8,
  hopLimit: u8,
  source: /* @__PURE__ */ bytes(16),
  destination: /* @__PURE__ */ bytes(16),
});

interface Route {
  nextHeader: number;
  hopLimit: number;
  source: Bytes<16>;
  destination: Bytes<16>;
  extensionHeaders: ExtensionHeader[];
  /** The type of the payload: the last header's "next header". */
  protocol: number;
}

interface RouteInput {
  readonly nextHeader?: number | undefined;
  readonly hopLimit: number;
  readonly source: Uint8Array;
  readonly destination: Uint8Array;
  readonly extensionHeaders: readonly ExtensionHeaderInput[];
  readonly protocol: number;
}

/** From `nextHeader` to the last extension header, each of which is typed by the one before. */
const route = /* @__PURE__ */ transform(
  /* @__PURE__ */ custom<RouteInput>({
    read(reader): Route {
      const start = reader.read(fixed);
      return { ...start, ...readChain(reader, start.nextHeader) };
    },
    write(writer, value) {
      const { extensionHeaders, protocol } = value;
      writer.write(fixed, { ...value, nextHeader: typeOf(extensionHeaders[0], protocol) });
      writeChain(writer, extensionHeaders, protocol);
    },
  }),
  { decode: (value) => value as Route, encode: (value: RouteInput) => value },
);

/** All the headers, for a packet whose payload is not all there. `payloadLength` is taken as it is. */
export const Ipv6Header = /* @__PURE__ */ flatten(
  /* @__PURE__ */ struct({ first, payloadLength: u16be, route }),
  "first",
  "route",
);

/** An IPv6 packet (RFC 8200). `encode` works out `payloadLength` and every "next header". */
export const Ipv6 = /* @__PURE__ */ flatten(
  /* @__PURE__ */ struct({
    first,
    payloadLength: u16be,
    // The region starts at nextHeader, 34 bytes before what payloadLength counts.
    body: /* @__PURE__ */ sized(
      /* @__PURE__ */ ref("payloadLength", { minus: -34 }),
      /* @__PURE__ */ flatten(/* @__PURE__ */ struct({ route, payload: remainder }), "route"),
    ),
    trailer,
  }),
  "first",
  "body",
);
