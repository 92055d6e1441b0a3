import { readFileSync } from "node:fs";
import { describeWithShared, hex } from "@bytefit/test-support";
import { expect, test } from "vitest";
import { camelCase } from "../../test/camel-case.ts";
import * as exported from "./index.ts";

const { messages, SubmitSharesError } = exported;

const nameOf = (specName, msgType) =>
  msgType === 0x72 ? "SetNewPrevHashTemplate" : specName.replace(".", "");

test("the table has 41 messages, each exported under its name", () => {
  expect(Object.keys(messages)).toHaveLength(41);
  const byName = new Map(Object.entries(exported));
  for (const [name, { codec }] of Object.entries(messages)) expect(byName.get(name)).toBe(codec);
});

test("a message is its fields in order, with nothing between", () => {
  const wire = SubmitSharesError.encode({ channelId: 1, sequenceNumber: 2, errorCode: "no" });
  expect(wire).toEqual(hex("01000000 02000000 02 6e6f"));
});

/** For each data type, a value and its bytes. `n` tells one field from another. */
function sampleOf(type, n) {
  const zeros = (count) => Array(count).fill(0);
  const [, container, item] = /^(\w+)\[(\w+)\]$/.exec(type) ?? [];
  if (container) {
    const [value, wire] = sampleOf(item, n);
    if (container === "OPTION") return [value, [1, ...wire]];
    const count = container === "SEQ0_255" ? [2] : [2, 0];
    return [
      [value, value],
      [...count, ...wire, ...wire],
    ];
  }
  return {
    BOOL: [true, [1]],
    U8: [n, [n]],
    U16: [n, [n, 0]],
    U32: [n, [n, ...zeros(3)]],
    U64: [BigInt(n), [n, ...zeros(7)]],
    F32: [3, [0, 0, 0x40, 0x40]],
    U256: [Uint8Array.of(n, ...zeros(31)), [n, ...zeros(31)]],
    STR0_255: [String.fromCharCode(n), [1, n]],
    B0_32: [Uint8Array.of(n), [1, n]],
    B0_255: [new Uint8Array(255), [255, ...zeros(255)]],
    B0_64K: [Uint8Array.of(n), [1, 0, n]],
    B0_16M: [Uint8Array.of(n), [1, 0, 0, n]],
  }[type];
}

describeWithShared("the specification's tables", "formats/stratum-v2.md", (path) => {
  const rows = [...readFileSync(path, "utf8").matchAll(/^(0x..) ([\w.]+)( \(channel\))?: (.*)$/gm)];

  test("list the same messages", () => {
    expect(rows.map(([, type, name]) => nameOf(name, Number(type)))).toEqual(Object.keys(messages));
  });

  test.each(rows.map((row) => row.slice(1)))(
    "give the layout of %s %s",
    (type, name, channel, list) => {
      const { msgType, channelMsg, codec } = messages[nameOf(name, Number(type))];
      expect([msgType, channelMsg]).toEqual([Number(type), channel !== undefined]);

      const value = {};
      const wire = [];
      for (const [index, field] of list.split(", ").entries()) {
        const [specName, dataType] = field.split(" ");
        const key = camelCase(specName);
        const [sample, bytes] = sampleOf(dataType, 0x41 + index);
        value[key] = sample;
        wire.push(...bytes);
        if (dataType === "B0_32") expect(codec.fields[key].maxSize).toBe(33);
      }
      expect(codec.decode(Uint8Array.from(wire))).toStrictEqual(value);
      expect(codec.encode(value)).toEqual(Uint8Array.from(wire));
    },
  );
});

/** A decoded value as the vectors spell it. */
function asJson(value) {
  if (value instanceof Uint8Array) return Buffer.from(value).toString("hex");
  if (Array.isArray(value)) return value.map(asJson);
  return typeof value === "bigint" ? String(value) : (value ?? null);
}

describeWithShared("other implementations' vectors", "formats/stratum-v2-vectors.json", (path) => {
  test.each(JSON.parse(readFileSync(path, "utf8")))("$message from $source", (vector) => {
    const { msgType, channelMsg, codec } = messages[nameOf(vector.message, vector.msg_type)];
    const wire = Buffer.from(vector.hex, "hex");
    const payload = hex(vector.hex).slice(vector.framed ? 6 : 0);
    expect(msgType).toBe(vector.msg_type);
    if (vector.framed) expect(wire.readUInt16LE(0)).toBe(channelMsg ? 0x8000 : 0);

    const value = codec.decode(payload);
    expect(Object.entries(value).map(([key, field]) => [key, asJson(field)])).toEqual(
      Object.entries(vector.value).map(([key, field]) => [camelCase(key), field]),
    );
    expect(codec.encode(value)).toEqual(payload);
  });
});
