import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { array, Reader, rest } from "@bytefit/core";
import { caught, describeWithShared, hex } from "@bytefit/test-support";
import { beforeAll, expect, test } from "vitest";
import { camelCase } from "../../test/camel-case.ts";
import { FileRecord, Message } from "./index.ts";

const File = array(FileRecord, rest);
const header = "53 0000 0000 000000000001";

test("an unknown type ends with its record, and a length of 0 ends the session", () => {
  const wire = hex(`0002 7a01  000c ${header} 43  0000`);
  const records = [
    { kind: "unknown", tag: "z", value: hex("01") },
    {
      kind: "SystemEvent",
      value: { stockLocate: 0, trackingNumber: 0, timestamp: 1, eventCode: "C" },
    },
    { kind: "EndOfSession" },
  ];
  expect(File.decode(wire)).toEqual(records);
  expect(File.encode(records)).toEqual(wire);
});

test.each([
  ["cut off", `000c ${header}`, "truncated"],
  ["too short for its message", `000b ${header} 43`, "invalid-value"],
  ["too long for its message", `000e ${header} 43 7a01`, "trailing-bytes"],
])("a record that is %s is an error", (_, wire, code) => {
  expect(caught(() => FileRecord.decodeAt(hex(wire))).code).toBe(code);
});

describeWithShared("a sample file", "samples/itch", (folder) => {
  const file = readFileSync(`${folder}/sample.itch`);
  const expected = JSON.parse(readFileSync(`${folder}/expected.json`, "utf8"));
  const records = [];
  const ofType = (letter) => records.filter(({ value }) => value.messageType === letter);

  beforeAll(() => {
    for (const reader = new Reader(file); reader.hasMore; ) {
      const offset = reader.position;
      const message = reader.read(FileRecord);
      const value = { messageType: String.fromCharCode(Message.encode(message)[0]) };
      for (const [key, field] of Object.entries(message.value)) {
        value[key] = typeof field === "bigint" ? String(field) : field;
      }
      records.push({ index: records.length, offset, value });
    }
  });

  test("has the expected counts and total", () => {
    expect(records).toHaveLength(expected.message_count);
    for (const [letter, count] of Object.entries(expected.count_by_type)) {
      expect(ofType(letter)).toHaveLength(count);
    }
    expect(ofType("A").reduce((sum, { value }) => sum + value.shares, 0)).toBe(
      expected.sum_shares_A,
    );
  });

  test.each(Object.entries(expected.messages))(
    "has the expected %s messages",
    (letter, { first, last }) => {
      const renamed = ({ value, ...place }) => ({
        ...place,
        value: Object.fromEntries(
          Object.entries(value).map(([key, field]) => [camelCase(key), field]),
        ),
      });
      expect(ofType(letter).slice(0, first.length)).toEqual(first.map(renamed));
      expect(ofType(letter).at(-1)).toEqual(renamed(last));
    },
  );

  test("encodes back byte for byte", () => {
    const wire = File.encode(File.decode(file));
    expect(wire.length).toBe(expected.bytes);
    expect(createHash("sha256").update(wire).digest("hex")).toBe(expected.sha256);
    expect(file.equals(wire)).toBe(true);
  });
});
