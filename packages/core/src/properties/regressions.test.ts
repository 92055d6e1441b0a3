import { bool, bytes, lazy, optional, ref, sized, struct, u8, when } from "@bytefit/core";
import { hex } from "@bytefit/test-support";
import { expect, test } from "vitest";

const isSet = (field) => field > 0;

test.each([
  ["sized", sized(u8, optional(bool, u8)), "01 01 00"],
  ["lazy", lazy(() => optional(bool, u8)), "01 00"],
])("when writes back an absent optional that is inside %s", (_, inner, wire) => {
  const Message = struct({ version: u8, extra: when(ref("version"), isSet, inner) });
  expect(Message.encode(Message.decode(hex(wire)))).toEqual(hex(wire));
});

test("when takes a given optional as there, before the field that it tests is filled in", () => {
  const Message = struct({
    size: u8,
    extra: when(ref("size"), isSet, optional(bool, u8)),
    data: bytes(ref("size")),
  });
  expect(Message.encode({ extra: 7, data: hex("aa") })).toEqual(hex("01 01 07 aa"));
});
