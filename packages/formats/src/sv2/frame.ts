import {
  array,
  bytes,
  flatten,
  type Infer,
  type Input,
  type Ordered,
  type Ref,
  ref,
  refs,
  rest,
  type Sized,
  type Struct,
  sized,
  struct,
  type Transform,
  transform,
  type Union,
  union,
} from "@bytefit/core";
import { BYTES, U8, U16, U24 } from "./data-types.ts";
import { extensionMessages, Tlv } from "./extensions.ts";
import { type MessageInfo, messages } from "./messages.ts";
import { sv2 } from "./profile.ts";

/** The bit of `extensionType` that says that the payload starts with a channel id. */
export const CHANNEL_MSG = 0x8000;

/** The six bytes before every payload. */
export const FrameHeader = /* @__PURE__ */ sv2.struct({
  extensionType: U16,
  msgType: U8,
  msgLength: U24,
});

/** A frame whose payload stays bytes, so that any frame at all passes through unchanged. */
export const RawFrame = /* @__PURE__ */ sv2.struct({
  extensionType: U16,
  msgType: U8,
  msgLength: U24,
  payload: /* @__PURE__ */ bytes(/* @__PURE__ */ ref("msgLength")),
});

/** Messages by name, as in `messages`. */
export type MessageTable<Table> = { readonly [Name in keyof Table]: MessageInfo };

type Message<Table extends MessageTable<Table>> = Union<
  typeof U24,
  { -readonly [Name in keyof Table]: Table[Name]["codec"] },
  typeof BYTES
>;

/** A decoded frame. */
export interface FrameValue<Message> {
  /** The extension's id, plus {@link CHANNEL_MSG} if that is set. */
  extensionType: number;
  msgType: number;
  msgLength: number;
  message: Message;
  tlvs: Infer<typeof Tlv>[];
}

/** A frame to encode, of which only the message is needed. */
export interface FrameInput<Message> {
  readonly extensionType?: number | undefined;
  readonly msgType?: number | undefined;
  readonly msgLength?: number | undefined;
  readonly message: Message;
  readonly tlvs?: readonly Input<typeof Tlv>[] | undefined;
}

/** The codec of a frame that holds one of `Table`'s messages, or an unknown one. */
export type FrameOf<Table extends MessageTable<Table>> = Transform<
  Ordered<
    Struct<
      (typeof FrameHeader)["fields"] & {
        payload: Sized<
          Ref<"msgLength">,
          Union<Ref<"msgType">, { [Name in keyof Table]: Table[Name]["codec"] }, typeof BYTES>
        >;
      }
    >
  >,
  FrameValue<Infer<Message<Table>>>,
  FrameInput<Input<Message<Table>>>
>;

/** A message type means something only together with its extension's id. */
const tagOf = (extensionType: number, msgType: number): number =>
  (extensionType & ~CHANNEL_MSG) * 0x100 + msgType;

/**
 * A frame codec for your own choice of messages, such as the standard ones and an extension's.
 *
 * @example
 * frameOf({ ...messages, Ping: { extensionId: 0x4000, msgType: 0, channelMsg: false, codec: Ping } });
 */
// @__NO_SIDE_EFFECTS__
export function frameOf<const Table extends MessageTable<Table>>(table: Table): FrameOf<Table> {
  const rows = Object.entries<MessageInfo>(table).map(([name, info]) => ({
    ...info,
    name,
    tag: tagOf(info.extensionId ?? 0, info.msgType),
  }));
  const onChannel = new Set(rows.filter((row) => row.channelMsg).map((row) => row.tag));

  const type = refs(["extensionType", "msgType"], {
    decode: ([extensionType, msgType]) => tagOf(extensionType, msgType),
    encode(tag, [extensionType, msgType]) {
      // A header that already names the message keeps its channel bit, on which peers differ.
      if (extensionType !== undefined && tagOf(extensionType, msgType) === tag) {
        return [extensionType, msgType];
      }
      if (tag >>> 0 !== tag || tag >> 8 >= CHANNEL_MSG) {
        throw new RangeError(`no header has the tag ${tag}`);
      }
      return [(tag >> 8) | (onChannel.has(tag) ? CHANNEL_MSG : 0), tag & 0xff];
    },
  });
  const cases = Object.fromEntries(
    rows.map(({ name, tag, codec }) => [name, [tag, codec] as const]),
  );

  const payload = struct({
    message: union(type, cases, { fallback: BYTES }),
    tlvs: transform(array(Tlv, rest), { decode: (tlvs) => tlvs, encode: (tlvs = []) => tlvs }),
  });
  return flatten(
    struct({ ...FrameHeader.fields, payload: sized(ref("msgLength"), payload) }),
    "payload",
  ) as never;
}

const standard = (): typeof messages & typeof extensionMessages => ({
  ...messages,
  ...extensionMessages,
});

/**
 * A header, a message as `{ kind, value }`, and any TLVs after it. `encode` works out the header.
 * Any other type gives `{ kind: "unknown", tag, value }`, with the whole payload.
 */
export const Frame = /* @__PURE__ */ frameOf(/* @__PURE__ */ standard());
