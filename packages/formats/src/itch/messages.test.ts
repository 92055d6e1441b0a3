import { readFileSync } from "node:fs";
import { caught, describeWithShared, hex } from "@bytefit/test-support";
import { expect, test } from "vitest";
import { camelCase } from "../../test/camel-case.ts";
import * as exported from "./index.ts";

const { Message, messages, RegShoRestriction } = exported;

const wire = hex("59 0001 0002 000000000003 424f422020202020 20");
const value = { stockLocate: 1, trackingNumber: 2, timestamp: 3, stock: "BOB", regShoAction: " " };

test("a symbol loses its padding, but a one-letter code keeps its space", () => {
  expect(RegShoRestriction.decode(wire)).toEqual({ messageType: "Y", ...value });
  expect(caught(() => RegShoRestriction.encode({ ...value, regShoAction: "" })).path).toEqual([
    "regShoAction",
  ]);
});

test("the type letter is optional on encode and checked on decode", () => {
  expect(RegShoRestriction.encode(value)).toEqual(wire);
  expect(caught(() => RegShoRestriction.decode(wire.with(0, 0x4e))).path).toEqual(["messageType"]);
});

test("a code that no list has passes", () => {
  expect(RegShoRestriction.decode(wire.with(19, 0x3f)).regShoAction).toBe("?");
});

test("Message takes what a message's own codec gives", () => {
  expect(
    Message.encode({ kind: "RegShoRestriction", value: RegShoRestriction.decode(wire) }),
  ).toEqual(wire);
});

test("Message keeps an unknown type", () => {
  const unknown = { kind: "unknown", tag: "z", value: hex("01 02") };
  expect(Message.decode(hex("7a 01 02"))).toEqual(unknown);
  expect(Message.encode(unknown)).toEqual(hex("7a 01 02"));
});

/** For each field type, a value and its bytes. `n` tells one field from another. */
function sampleOf(type, n) {
  const [, letters] = /^alpha\((\d)\)$/.exec(type) ?? [];
  if (letters) return [String.fromCharCode(n), [n, ...Array(letters - 1).fill(0x20)]];
  const size = { u16: 2, u32: 4, u48: 6, u64: 8, price4: 4, price8: 8 }[type];
  return [size === 8 ? BigInt(n) : n, [...Array(size - 1).fill(0), n]];
}

describeWithShared("the specification's table", "formats/itch-5.0.md", (path) => {
  const header = "stock_locate u16, tracking_number u16, timestamp u48";
  const rows = [...readFileSync(path, "utf8").matchAll(/^(\w) (\w+) \((\d+)\): (.*)$/gm)];

  test("lists the same 23 messages", () => {
    expect(rows.map((row) => row[2])).toEqual(Object.keys(messages));
    expect(rows).toHaveLength(23);
    expect({ ...exported }).toMatchObject(messages);
  });

  test.each(rows.map((row) => row.slice(1)))(
    "gives the layout of %s %s",
    (letter, kind, size, list) => {
      const value = {};
      const bytes = [letter.charCodeAt(0)];
      for (const [index, field] of `${header}, ${list}`.split(", ").entries()) {
        const [name, type] = field.split(" ");
        const [sample, sampleBytes] = sampleOf(type, 0x41 + index);
        value[camelCase(name)] = sample;
        bytes.push(...sampleBytes);
      }
      const wire = Uint8Array.from(bytes);
      expect(messages[kind].size).toBe(Number(size));
      expect(messages[kind].decode(wire)).toStrictEqual({ messageType: letter, ...value });
      expect(messages[kind].encode(value)).toEqual(wire);
      expect(Message.decode(wire)).toStrictEqual({ kind, value });
      expect(Message.encode({ kind, value })).toEqual(wire);
    },
  );
});
