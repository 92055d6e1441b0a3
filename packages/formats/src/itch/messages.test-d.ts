import type { Infer, MinSizeOf, SizeOf } from "@bytefit/core";
import { expectTypeOf, test } from "vitest";
import {
  AddOrder,
  type CrossTrade,
  FileRecord,
  Message,
  type MessageName,
  type NetOrderImbalanceIndicator,
  type SystemEvent,
} from "./index.ts";

declare const wire: Uint8Array;

test("sizes are literal, and count the type letter", () => {
  expectTypeOf<SizeOf<typeof SystemEvent>>().toEqualTypeOf<12>();
  expectTypeOf<SizeOf<typeof AddOrder>>().toEqualTypeOf<36>();
  expectTypeOf<SizeOf<typeof CrossTrade>>().toEqualTypeOf<40>();
  expectTypeOf<SizeOf<typeof NetOrderImbalanceIndicator>>().toEqualTypeOf<50>();
  expectTypeOf<MinSizeOf<typeof FileRecord>>().toEqualTypeOf<2>();
});

test("kind narrows the value, which the message's own codec accepts", () => {
  const message = Message.decode(wire);
  expectTypeOf(message.kind).toEqualTypeOf<MessageName | "unknown">();
  if (message.kind !== "AddOrder") return;
  expectTypeOf(message.value).toEqualTypeOf<Omit<Infer<typeof AddOrder>, "messageType">>();
  expectTypeOf(AddOrder.encode(message.value).length).toEqualTypeOf<36>();
});

test("a record is a message or the end of the session", () => {
  expectTypeOf(FileRecord.decode(wire).kind).toEqualTypeOf<
    MessageName | "unknown" | "EndOfSession"
  >();
  FileRecord.encode(Message.decode(wire));
  FileRecord.encode({ kind: "EndOfSession" });
  const value = { stockLocate: 1, trackingNumber: 0, timestamp: 0, orderReferenceNumber: 7 };
  FileRecord.encode({ kind: "OrderDelete", value });
});
