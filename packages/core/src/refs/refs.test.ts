import { caught, hex } from "@bytefit/test-support";
import { expect, test } from "vitest";
import { bytes, ref, refs, struct, u8, union } from "../index.ts";

const Packet = struct({
  headerLength: u8,
  totalLength: u8,
  header: bytes(ref("headerLength")),
  body: bytes(
    refs(["headerLength", "totalLength"], {
      decode: ([header, total]) => total - header,
      encode: (length, [header]) => [header, header + length],
    }),
  ),
});

test("a length builds on a field that an earlier ref filled in", () => {
  const content = { header: hex("aa"), body: hex("bb cc") };
  expect(Packet.encode({ ...content, headerLength: 9 })).toEqual(hex("01 03 aa bb cc"));
  expect(Packet.decode(hex("01 03 aa bb cc"))).toMatchObject(content);
});

test("a negative length is an error at its field", () => {
  expect(caught(() => Packet.decode(hex("01 00 aa"))).path).toEqual(["body"]);
});

test("a tag spans two fields, and keeps bits that the caller gave", () => {
  const type = refs(["group", "code"], {
    decode: ([group, code]) => ((group & 0x7f) << 8) | code,
    encode: (tag, [group]) => [(tag >> 8) | (group & 0x80), tag & 0xff],
  });
  const Message = struct({
    group: u8,
    code: u8,
    body: union(type, { a: [1, u8], b: [0x101, u8] }),
  });
  const body = { kind: "b", value: 7 };
  expect(Message.encode({ body })).toEqual(hex("01 01 07"));
  expect(Message.decode(hex("81 01 07"))).toEqual({ group: 0x81, code: 1, body });
  expect(Message.encode({ group: 0x80, body })).toEqual(hex("81 01 07"));
});

test("a name of no field is a schema error", () => {
  const length = refs(["absent"], { decode: ([count]) => count, encode: (count) => [count] });
  expect(caught(() => struct({ data: bytes(length) }).decode(hex(""))).code).toBe("schema");
});
