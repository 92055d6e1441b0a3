import type { Infer, MinSizeOf, SizeOf } from "@bytefit/core";
import { expectTypeOf, test } from "vitest";
import { Frame, type FrameHeader, type SetTarget } from "./index.ts";

declare const wire: Uint8Array;

test("kind narrows the message", () => {
  const { message } = Frame.decode(wire);
  if (message.kind === "SetTarget") {
    expectTypeOf(message.value).toEqualTypeOf<Infer<typeof SetTarget>>();
  }
  expectTypeOf<SizeOf<typeof FrameHeader>>().toEqualTypeOf<6>();
  expectTypeOf<MinSizeOf<typeof Frame>>().toEqualTypeOf<6>();
});

test("encode takes a decoded frame, or a message alone", () => {
  Frame.encode(Frame.decode(wire));
  Frame.encode({ message: { kind: "ChannelEndpointChanged", value: { channelId: 1 } } });
  // @ts-expect-error
  Frame.encode({ message: { kind: "Reconnect", value: { channelId: 1 } } });
});
