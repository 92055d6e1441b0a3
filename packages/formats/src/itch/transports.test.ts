import { caught, hex } from "@bytefit/test-support";
import { expect, test } from "vitest";
import {
  FileRecord,
  MOLD_END_OF_SESSION,
  MoldUdp64,
  MoldUdp64Header,
  SoupBinTcp,
} from "./index.ts";

const ascii = (text) => Buffer.from(text).toString("hex");
const event = {
  kind: "SystemEvent",
  value: { stockLocate: 0, trackingNumber: 0, timestamp: 1, eventCode: "C" },
};
const eventWire = "53 0000 0000 000000000001 43";
const start = `${ascii("DAY1      ")} 0000000000000005`;
const header = { session: "DAY1", sequenceNumber: 5n };

test("MoldUDP64 counts its messages, and keeps unknown ones", () => {
  const messages = [{ kind: "unknown", tag: "z", value: hex("01") }, event];
  const wire = hex(`${start} 0002 0002 7a01 000c ${eventWire}`);
  expect(MoldUdp64.decode(wire)).toEqual({ ...header, messageCount: 2, messages });
  expect(MoldUdp64.encode({ ...header, messages })).toEqual(wire);
  expect(MoldUdp64.encode({ ...header, messageCount: MOLD_END_OF_SESSION, messages })).toEqual(
    wire,
  );
});

test.each([
  ["a heartbeat", 0, "0000"],
  ["the end of a session", MOLD_END_OF_SESSION, "ffff"],
])("in MoldUDP64 %s has no messages", (_, messageCount, count) => {
  const packet = { ...header, messageCount, messages: [] };
  expect(MoldUdp64.decode(hex(start + count))).toEqual(packet);
  expect(MoldUdp64.encode(packet)).toEqual(hex(start + count));
});

test("65,535 messages would read as the end of the session, and are refused", () => {
  const messages = Array(0xffff).fill(event);
  expect(caught(() => MoldUdp64.encode({ ...header, messages })).path).toEqual(["messages"]);
});

test("a retransmission request is a header alone", () => {
  expect(MoldUdp64Header.encode({ ...header, messageCount: 3 })).toEqual(hex(`${start} 0003`));
});

const number = (digits) => digits.padStart(20);

test.each([
  ["Debug", "hi", `0003 ${ascii("+hi")}`],
  [
    "LoginAccepted",
    { session: "DAY1", sequenceNumber: 2n ** 64n - 1n },
    `001f ${ascii("A      DAY118446744073709551615")}`,
  ],
  ["LoginRejected", { rejectReasonCode: "S" }, `0002 ${ascii("JS")}`],
  ["SequencedData", event, `000d 53 ${eventWire}`],
  ["ServerHeartbeat", {}, "0001 48"],
  ["EndOfSession", {}, "0001 5a"],
  [
    "LoginRequest",
    { username: "me", password: "pw", requestedSession: "", requestedSequenceNumber: 1n },
    `002f ${ascii(`Lme    pw        ${" ".repeat(10)}${number("1")}`)}`,
  ],
  ["UnsequencedData", hex("0102"), "0003 55 0102"],
  ["ClientHeartbeat", {}, "0001 52"],
  ["LogoutRequest", {}, "0001 4f"],
])("SoupBinTCP has %s", (kind, value, wire) => {
  expect(SoupBinTcp.decode(hex(wire))).toEqual({ kind, value });
  expect(SoupBinTcp.encode({ kind, value })).toEqual(hex(wire));
});

test("SoupBinTCP keeps an unknown packet type", () => {
  expect(SoupBinTcp.encode(SoupBinTcp.decode(hex("0002 3f 01")))).toEqual(hex("0002 3f 01"));
});

test("a sequence number is decimal digits and nothing else", () => {
  const wire = hex(`001f ${ascii(`A      DAY1${number("0x10")}`)}`);
  expect(caught(() => SoupBinTcp.decode(wire)).path).toEqual(["value", "sequenceNumber"]);
  for (const sequenceNumber of [-1, 1.5, "7", 10n ** 20n]) {
    const packet = { kind: "LoginAccepted", value: { session: "", sequenceNumber } };
    expect(caught(() => SoupBinTcp.encode(packet)).path).toEqual(["value", "sequenceNumber"]);
  }
});

test("an error in a file record has the path of the value", () => {
  const wire = hex("000c 53 0000 0000 000000000001 ff");
  expect(caught(() => FileRecord.decode(wire)).path).toEqual(["value", "eventCode"]);
});
