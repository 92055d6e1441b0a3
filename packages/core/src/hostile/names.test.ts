import {
  array,
  bitfield,
  bytes,
  checksum,
  computed,
  constant,
  cStruct,
  enumBits,
  enumOf,
  flatten,
  offsetOf,
  optional,
  ref,
  refs,
  sized,
  string,
  struct,
  u8,
  union,
  until,
  view,
  when,
} from "@bytefit/core";
import { fromJson, toJson } from "@bytefit/inspect";
import { caught, hex, toHex } from "@bytefit/test-support";
import { afterEach, describe, expect, test } from "vitest";

const MARK = "globalThis.becameCode=1";
const NAMES = [
  ...["__proto__", "constructor", "prototype", "toString", "valueOf", "hasOwnProperty"],
  ...["__defineGetter__", "toJSON", "then", "length", "kind", "value", "b", "fail", "$&"],
  ...['"', "'", "`", "\\", '\\"', "\n", "\r", "\u2028", "\u2029", "\0", "*/", "</script>"],
  ...[`"+(${MARK})+"`, `'+(${MARK})+'`, `\${${MARK}}`, `\n${MARK}//`, `"]=${MARK};v["`],
];
const PROTOTYPES = [Object, Array, Function, Uint8Array].flatMap((it) => [it, it.prototype]);
const snapshot = () => PROTOTYPES.map((it) => Reflect.ownKeys(it).length);
const before = snapshot();

afterEach(() => {
  expect(globalThis.becameCode).toBeUndefined();
  expect(snapshot()).toEqual(before);
});

/** A value as nested entries, so that no matcher is misled by a key such as `constructor`. */
function entriesOf(value) {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value, entriesOf);
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  return Object.entries(value).map(([key, member]) => [key, entriesOf(member)]);
}

function expectCarried(codec, value, wire) {
  const expected = toHex(hex(wire));
  expect(toHex(codec.encode(value))).toBe(expected);
  expect(entriesOf(codec.decode(hex(wire)))).toEqual(entriesOf(value));
  expect(toHex(codec.encode(fromJson(codec, toJson(codec, value))))).toBe(expected);
}

describe.each(NAMES.map((name) => [JSON.stringify(name), name]))("%s", (_title, name) => {
  // A ref's path is split at dots.
  const key = name.replaceAll(".", "_");

  test("is an own property of a struct, and never an inherited one", () => {
    const Inner = struct({ x: u8 });
    const fields = { [name]: Inner, z: u8 };
    for (const codec of [struct(fields), struct(Object.entries(fields)), cStruct(fields)]) {
      expectCarried(codec, { [name]: { x: 1 }, z: 2 }, "01 02");
      expect(caught(() => codec.encode({ z: 2 })).path).toEqual([name]);
      expect(Object.keys(codec.fields)).toEqual([name, "z"]);
    }
    expect(offsetOf(struct({ z: u8, [key]: u8 }), key)).toBe(1);
  });

  test("names a bit member, an enum member and a union case", () => {
    expectCarried(bitfield(u8, { [name]: 4, z: 4 }), { [name]: 1, z: 2 }, "12");
    expectCarried(bitfield(u8, { z: enumBits(8, { [name]: 3 }) }), { z: name }, "03");
    expectCarried(enumOf(u8, { [name]: 3 }), name, "03");
    expectCarried(union(u8, { [name]: [3, u8] }), { kind: name, value: 4 }, "03 04");
  });

  test("is refused as a member or a case that was not defined", () => {
    const Bits = bitfield(u8, { z: enumBits(8, { z: 0 }) });
    const Tagged = union(string(u8), { z: ["z", u8] });
    for (const refused of [
      () => enumOf(u8, { z: 0 }).encode(name),
      () => Bits.encode({ z: name }),
      () => Tagged.encode({ kind: name, value: 1 }),
      () => Tagged.decode(Uint8Array.of(...string(u8).encode(name), 1)),
      () => enumOf(string(u8), { z: "z" }).decode(string(u8).encode(name)),
    ]) {
      expect(caught(refused).code).toBe("invalid-value");
    }
    const Dangling = () => struct({ z: u8, data: bytes(ref(key)) }).decode(hex("00"));
    expect(caught(Dangling).code).toBe("schema");
  });

  test("is a constant, a tag, an enum's value and a terminator", () => {
    const text = new TextEncoder().encode(name);
    const wire = toHex(Uint8Array.of(text.length, ...text));
    const Text = string(u8);
    expectCarried(constant(Text, name), name, wire);
    expectCarried(enumOf(Text, { z: name }), "z", wire);
    expectCarried(union(Text, { z: [name, u8] }), { kind: "z", value: 4 }, `${wire} 04`);
    expectCarried(array(Text, until(Text, name)), ["z"], `01 7a ${wire}`);
  });

  test("is a step in the path of a ref", () => {
    const Flat = struct({ [key]: u8, data: array(u8, ref(key)) });
    expectCarried(Flat, { [key]: 1, data: [7] }, "01 07");
    expect(toHex(Flat.encode({ data: [7] }))).toBe(toHex(hex("01 07")));
    for (const holder of [struct({ [key]: u8 }), bitfield(u8, { [key]: 8 })]) {
      const Deep = struct({ [key]: holder, data: sized(ref(`${key}.${key}`), u8) });
      expectCarried(Deep, { [key]: { [key]: 1 }, data: 7 }, "01 07");
      expect(toHex(Deep.encode({ [key]: {}, data: 7 }))).toBe(toHex(hex("01 07")));
    }
    const both = refs([key, "z"], { decode: ([x, z]) => x + z, encode: (n, [, z]) => [n - z, z] });
    for (const [data, value, wire] of [
      [optional(ref(key), u8), 7, "07"],
      [when(ref(key), (it) => it === 1, u8), 7, "07"],
      [union(ref(key), { z: [1, u8] }), { kind: "z", value: 7 }, "07"],
      [array(u8, both), [7], "07"],
    ]) {
      const codec = struct({ [key]: u8, z: u8, data });
      expectCarried(codec, { [key]: 1, z: 0, data: value }, `01 00 ${wire}`);
    }
  });

  test("bounds a checksum, and names a derived field", () => {
    const sum = (covered) => covered.reduce((total, byte) => total + byte, 0);
    const Bounded = struct({ y: u8, [key]: u8, z: checksum(u8, sum, { from: key, to: key }) });
    expectCarried(Bounded, { y: 1, [key]: 2, z: 2 }, "01 02 02");
    expectCarried(struct({ z: u8, [name]: checksum(u8, sum) }), { z: 5, [name]: 5 }, "05 05");
    const Computed = struct({ [name]: u8, z: computed(u8, (it) => it[name] + 1) });
    expectCarried(Computed, { [name]: 5, z: 6 }, "05 06");
    expectCarried(struct({ z: u8, [name]: computed(u8, () => 9) }), { z: 5, [name]: 9 }, "05 09");
  });

  test("is a group or a member under flatten", () => {
    const Inner = struct({ x: u8 });
    const value = { [name]: { x: 1 } };
    expectCarried(flatten(struct({ [name]: Inner }), name), { x: 1 }, "01");
    expectCarried(flatten(struct({ z: struct({ [name]: Inner }) }), "z"), value, "01");
    expectCarried(flatten(struct({ [name]: Inner, z: Inner }), "z"), { ...value, x: 2 }, "01 02");
  });

  test("is a field of a view", () => {
    const memory = hex("01 23");
    const Both = struct({ [name]: u8, z: bitfield(u8, { [name]: 4, z: 4 }) });
    const fields = view(Both, memory);
    expect([fields[name], fields.z[name]]).toEqual([1, 2]);
    fields[name] = 9;
    fields.z[name] = 8;
    expect(memory).toEqual(hex("09 83"));
  });
});
