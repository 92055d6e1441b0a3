import {
  bitfield,
  bytes,
  type Codec,
  type CustomWriter,
  flag,
  flatten,
  type Infer,
  type Input,
  type Reader,
  ref,
  struct,
  u8,
} from "@bytefit/core";
import { u16be, u32be } from "@bytefit/endian";

// Each header starts with the type of the next, which `readChain` and `writeChain` see to.

const options = /* @__PURE__ */ struct({
  length: u8,
  options: /* @__PURE__ */ bytes(/* @__PURE__ */ ref("length", { times: 8, minus: -6 })),
});

const routing = /* @__PURE__ */ struct({
  length: u8,
  routingType: u8,
  segmentsLeft: u8,
  data: /* @__PURE__ */ bytes(/* @__PURE__ */ ref("length", { times: 8, minus: -4 })),
});

const fragment = /* @__PURE__ */ flatten(
  /* @__PURE__ */ struct({
    reserved: u8,
    place: /* @__PURE__ */ bitfield(u16be, { fragmentOffset: 13, res: 2, moreFragments: flag }),
    identification: u32be,
  }),
  "place",
);

const authentication = /* @__PURE__ */ struct({
  length: u8,
  reserved: u16be,
  spi: u32be,
  sequenceNumber: u32be,
  icv: /* @__PURE__ */ bytes(/* @__PURE__ */ ref("length", { times: 4, minus: 4 })),
});

const headers = {
  hopByHop: { type: 0, codec: options },
  routing: { type: 43, codec: routing },
  fragment: { type: 44, codec: fragment },
  authentication: { type: 51, codec: authentication },
  destinationOptions: { type: 60, codec: options },
} as const;

type Kind = keyof typeof headers;
type CodecFor<K extends Kind> = (typeof headers)[K]["codec"];

/** One of the headers between IPv6's own and the payload. */
export type ExtensionHeader = { [K in Kind]: { kind: K; value: Infer<CodecFor<K>> } }[Kind];

/** An {@link ExtensionHeader} to encode, whose `length` is optional. */
export type ExtensionHeaderInput = {
  [K in Kind]: { readonly kind: K; readonly value: Input<CodecFor<K>> };
}[Kind];

const kindOf = (type: number): Kind | undefined =>
  (Object.keys(headers) as Kind[]).find((kind) => headers[kind].type === type);

/** What follows is the middle of some payload, whatever type it is said to have. */
export const isLaterFragment = (header: ExtensionHeaderInput | undefined): boolean =>
  header?.kind === "fragment" && header.value.fragmentOffset > 0;

/** The type of `header` or, past the last one, `protocol`. */
export function typeOf(header: ExtensionHeaderInput | undefined, protocol: number): number {
  if (!header) return protocol;
  if (Object.hasOwn(headers, header.kind)) return headers[header.kind].type;
  throw new TypeError(`${header.kind} is no kind of extension header`);
}

export function readChain(
  reader: Reader,
  nextHeader: number,
): { extensionHeaders: ExtensionHeader[]; protocol: number } {
  const extensionHeaders: ExtensionHeader[] = [];
  let protocol = nextHeader;
  for (let kind = kindOf(protocol); kind; kind = kindOf(protocol)) {
    protocol = reader.read(u8);
    const header = { kind, value: reader.read(headers[kind].codec) } as ExtensionHeader;
    extensionHeaders.push(header);
    if (isLaterFragment(header)) break;
  }
  return { extensionHeaders, protocol };
}

export function writeChain(
  writer: CustomWriter,
  chain: readonly ExtensionHeaderInput[],
  protocol: number,
): void {
  if (chain.slice(0, -1).some(isLaterFragment)) {
    throw new Error("no extension header can follow that of a later fragment");
  }
  if (kindOf(protocol) && !isLaterFragment(chain.at(-1))) {
    throw new Error(`the protocol ${protocol} belongs in extensionHeaders`);
  }
  chain.forEach(({ kind, value }, index) => {
    writer.write(u8, typeOf(chain[index + 1], protocol)).write<Codec>(headers[kind].codec, value);
  });
}
