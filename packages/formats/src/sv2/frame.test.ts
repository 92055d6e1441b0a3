import { readFileSync } from "node:fs";
import { caught, describeWithShared, hex } from "@bytefit/test-support";
import { expect, test } from "vitest";
import { Frame, frameOf, messages, RawFrame, sv2, U32 } from "./index.ts";

const changed = { kind: "ChannelEndpointChanged", value: { channelId: 7 } };

test("the type, the channel bit and the length follow from the message", () => {
  const wire = hex("0080 03 040000 07000000");
  expect(Frame.encode({ message: changed })).toEqual(wire);
  expect(Frame.encode({ extensionType: 0, msgLength: 99, message: changed })).toEqual(wire);
  expect(Frame.decode(wire)).toStrictEqual({
    extensionType: 0x8000,
    msgType: 3,
    msgLength: 4,
    message: changed,
    tlvs: [],
  });
});

test("another message in a decoded frame gets its own header", () => {
  const frame = Frame.decode(hex("0080 03 040000 07000000"));
  frame.message = { kind: "Reconnect", value: { newHost: "", newPort: 1 } };
  expect(Frame.encode(frame)).toEqual(hex("0000 04 030000 00 0100"));
});

test.each([
  ["SetCustomMiningJobSuccess", "0000 23 0c0000 01000000 02000000 03000000"],
  ["PushSolution", `0080 60 310000 ${"00".repeat(49)}`],
])("an older peer's channel bit on %s is accepted and kept", (kind, wire) => {
  const frame = Frame.decode(hex(wire));
  expect(frame.message.kind).toBe(kind);
  expect(Frame.encode(frame)).toEqual(hex(wire));
});

test.each([
  ["RequestExtensions", { requestedExtensions: [2] }, "0100 00 060000 0900 0100 0200"],
  ["RequestExtensionsSuccess", { supportedExtensions: [2] }, "0100 01 060000 0900 0100 0200"],
  [
    "RequestExtensionsError",
    { unsupportedExtensions: [], requiredExtensions: [5] },
    "0100 02 080000 0900 0000 0100 0500",
  ],
])("%s is told from the core message of its type", (kind, lists, wire) => {
  const message = { kind, value: { requestId: 9, ...lists } };
  expect(Frame.encode({ message })).toEqual(hex(wire));
  expect(Frame.decode(hex(wire)).message).toEqual(message);
});

test("TLVs follow the message and count towards the length", () => {
  const wire = hex("0080 03 100000 07000000 0200 01 0200 7731 0040 09 0000");
  const tlvs = [
    { extensionType: 2, fieldType: 1, value: hex("7731") },
    { extensionType: 0x4000, fieldType: 9, value: hex("") },
  ];
  expect(Frame.decode(wire).tlvs).toEqual(tlvs);
  expect(Frame.encode({ message: changed, tlvs })).toEqual(wire);
});

test.each([
  ["0000 1e 020000 aabb", 0x1e],
  ["01c0 03 020000 aabb", 0x4001_03],
])("the unknown frame %s is kept whole", (wire, tag) => {
  const frame = Frame.decode(hex(wire));
  expect(frame.message).toEqual({ kind: "unknown", tag, value: hex("aabb") });
  expect(Frame.encode(frame)).toEqual(hex(wire));
});

test.each([
  { message: { kind: "unknown", tag: 0x1e, value: hex("") }, tlvs: [{}] },
  { message: { kind: "unknown", tag: 3, value: hex("") } },
  { message: { kind: "unknown", tag: 0x8000_03, value: hex("") } },
  { message: { kind: "unknown", tag: 2 ** 32 + 3, value: hex("") } },
])("a frame that would be read back as another is refused: %j", (frame) => {
  expect(caught(() => Frame.encode(frame)).name).toBe("CodecError");
});

test.each([
  ["0080 03 040000 0700", "truncated", []],
  ["0080 03 020000 0700", "invalid-value", ["message", "value", "channelId"]],
  ["0080 03 060000 07000000 0200", "invalid-value", ["tlvs", 0, "fieldType"]],
])("%s is %s", (wire, code, path) => {
  expect(caught(() => Frame.decode(hex(wire)))).toMatchObject({ code, path });
});

test("RawFrame forwards a payload that Frame refuses", () => {
  const wire = hex("0000 04 040000 01ff 0100");
  expect(Frame.safeDecode(wire).ok).toBe(false);
  expect(RawFrame.encode(RawFrame.decode(wire))).toEqual(wire);
});

test("frameOf adds an extension's messages", () => {
  const codec = sv2.struct({ channelId: U32 });
  const Mine = frameOf({ Ping: { extensionId: 0x4000, msgType: 3, channelMsg: true, codec } });
  const message = { kind: "Ping", value: { channelId: 7 } };
  expect(Mine.encode({ message })).toEqual(hex("00c0 03 040000 07000000"));
});

describeWithShared("other implementations' frames", "formats/stratum-v2-vectors.json", (path) => {
  const framed = JSON.parse(readFileSync(path, "utf8")).filter((vector) => vector.framed);

  test.each(framed)("$message from $source", (vector) => {
    const wire = hex(vector.hex);
    const { message } = Frame.decode(wire);
    expect(messages[message.kind].msgType).toBe(vector.msg_type);
    expect(message.value).toStrictEqual(messages[message.kind].codec.decode(wire.slice(6)));
    expect(Frame.encode({ message })).toEqual(wire);
  });
});
