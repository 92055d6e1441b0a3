import {
  array,
  bytes,
  cString,
  custom,
  lazy,
  padding,
  repeatUntil,
  rest,
  sized,
  string,
  struct,
  transform,
  u8,
  u16,
  u32,
} from "@bytefit/core";
import { be } from "@bytefit/endian";
import { StreamDecoder } from "@bytefit/stream";
import { caught, hex, toHex } from "@bytefit/test-support";
import { describe, expect, test } from "vitest";

/** Pushes `input` through one reused chunk of `size` bytes. */
function decodeInPieces(codec, input, size, options) {
  const decoder = new StreamDecoder(codec, options);
  const chunk = new Uint8Array(size);
  const values = [];
  for (let start = 0; start < input.length; start += size) {
    const piece = input.subarray(start, start + size);
    chunk.set(piece);
    values.push(...decoder.push(chunk.subarray(0, piece.length)));
    chunk.fill(0xee);
  }
  return decoder.end(values);
}

function expectAtEveryCut(codec, input, values, options) {
  for (let size = 1; size <= input.length; size++) {
    expect(decodeInPieces(codec, input, size, options)).toEqual(values);
  }
}

test("a character may be cut in two", () => {
  expectAtEveryCut(string(u8), hex("02c3a9 0178"), ["é", "x"]);
});

test("a message comes with its last byte", () => {
  const decoder = new StreamDecoder(struct({ name: cString(), id: u16 }), { order: "big" });
  const results = Array.from(hex("6100 0102 62"), (byte) => decoder.push(Uint8Array.of(byte)));
  expect(results).toEqual([[], [], [], [{ name: "a", id: 258 }], []]);
  expect([decoder.position, decoder.buffered]).toEqual([4, 1]);
});

test("any source of bytes is a chunk, and anything else changes nothing", () => {
  const decoder = new StreamDecoder(be(u32));
  decoder.push(hex("01").buffer);
  decoder.push(new DataView(hex("ff02ff").buffer, 1, 1));
  expect(caught(() => decoder.push("03")).code).toBe("invalid-value");
  expect(decoder.push(Buffer.from([3, 4]))).toEqual([0x01020304]);
});

test("borrowed bytes outlive the chunk and later messages", () => {
  const sent = Array.from({ length: 400 }, (_, n) => new Uint8Array(n % 90).fill(n));
  const input = Uint8Array.from(sent.flatMap((item) => [item.length, ...item]));
  const Borrowed = bytes(u8, { borrow: true });
  const Custom = custom({ read: (reader) => reader.read(Borrowed), write() {} });
  for (const codec of [Borrowed, lazy(() => Borrowed), Custom]) {
    for (const size of [7, 1000, 5000]) {
      expect(decodeInPieces(codec, input, size).map(toHex)).toEqual(sent.map(toHex));
    }
  }
});

describe("the end", () => {
  test("completes a message that takes the rest, even one of the greatest size", () => {
    const Tail = struct({ tag: u8, text: string(rest) });
    expectAtEveryCut(Tail, hex("01 6869"), [{ tag: 1, text: "hi" }], { maxMessageSize: 3 });
    expect(new StreamDecoder(Tail).end()).toEqual([]);
  });

  test("in mid-message is truncated, at an offset in the stream", () => {
    const decoder = new StreamDecoder(be(struct({ a: u8, b: u32 })));
    decoder.push(hex("01 00000002 03"));
    decoder.push(hex("00"));
    expect(caught(() => decoder.end())).toMatchObject({
      code: "truncated",
      path: ["b"],
      offset: 6,
      needed: 3,
    });
  });

  test("refuses later chunks", () => {
    const decoder = new StreamDecoder(u8);
    decoder.end();
    expect(caught(() => decoder.push(hex("00"))).reason).toBe("the stream has ended");
  });
});

describe("a fault", () => {
  test("follows the values before it, and stays", () => {
    const decoder = new StreamDecoder(string(u8));
    expect(decoder.push(hex("0161 01ff 0162"))).toEqual(["a"]);
    const error = caught(() => decoder.push(hex("0163")));
    expect(error).toMatchObject({ code: "invalid-value", offset: 2 });
    expect(caught(() => decoder.end())).toBe(error);
  });

  test("in a length past the limit shows as soon as the length is read", () => {
    const decoder = new StreamDecoder(be(struct({ body: bytes(u32) })));
    decoder.push(hex("00000000 03ffff"));
    expect(caught(() => decoder.push(hex("fd"))).message).toBe(
      "body at byte 4: the message takes at least 67108865 bytes, but maxMessageSize is 67108864",
    );
  });

  test.each([cString(), bytes(rest)])("ends a message that never does", (codec) => {
    const decoder = new StreamDecoder(codec, { maxMessageSize: 10 });
    decoder.push(new Uint8Array(8).fill(97));
    expect(caught(() => decoder.push(new Uint8Array(8).fill(97))).code).toBe("limit");
  });

  test("in the definition shows before any data", () => {
    expect(caught(() => new StreamDecoder(u16)).code).toBe("schema");
    expect(caught(() => new StreamDecoder(struct({}))).code).toBe("schema");
  });

  test("stops a codec that turns out to take no bytes", () => {
    const decoder = new StreamDecoder(lazy(() => struct({})));
    expect(caught(() => decoder.push(hex("00"))).reason).toContain("takes no bytes");
  });
});

describe("a custom codec", () => {
  const reading = (read) => be(custom({ read, write() {} }));

  test("can't mistake a cut for the end by catching the error", () => {
    const WideOrNarrow = reading((reader) => {
      try {
        return reader.read(u16);
      } catch {
        return reader.read(u8);
      }
    });
    expectAtEveryCut(WideOrNarrow, hex("0102 0304 05"), [0x102, 0x304, 5]);
  });

  test("sees positions from the start of its message", () => {
    const Pointed = reading((reader) => reader.seek(reader.read(u8)).read(u8));
    expectAtEveryCut(Pointed, hex("02ff07 0108"), [7, 8]);
  });

  test("follows a pointer out of its region, to bytes that are yet to come", () => {
    const Pointer = sized(
      1,
      reading((reader) => reader.readAt(reader.read(u8), u8)),
    );
    const Table = struct({ values: array(Pointer, 2), heap: padding(2) });
    expectAtEveryCut(Table, hex("0302 0708 0202 0900"), [{ values: [8, 7] }, { values: [9, 9] }]);
  });

  test("may change what it has read", () => {
    const Header = struct({ count: u8 });
    const List = reading((reader) => {
      const header = reader.read(Header);
      const items = [];
      while (header.count-- > 0) items.push(reader.read(u8));
      return items;
    });
    expectAtEveryCut(List, hex("05 0102030405 01 09"), [[1, 2, 3, 4, 5], [9]]);
  });
});

describe("one long message in small packets decodes each item a bounded number of times", () => {
  const names = Array.from({ length: 20_000 }, (_, index) => `name ${index}`);
  let decodes = 0;
  const Name = transform(cString(), {
    decode(name) {
      decodes++;
      return name;
    },
    encode: (name) => name,
  });
  const Names = array(Name, u32);
  const Tree = struct({
    names: Names,
    children: array(
      lazy(() => Tree),
      u8,
    ),
  });
  const half = names.slice(0, 10_000);

  test.each([
    ["an array", Names, names],
    ["two arrays", struct({ first: Names, second: Names }), { first: half, second: half }],
    ["nested arrays", array(Names, u8), [half, half]],
    ["a tree", Tree, { names: half, children: [{ names: half, children: [] }] }],
    ["a terminated list", repeatUntil(Name, (name) => name === "name 19999"), names],
  ])("%s", (_, codec, value) => {
    const input = codec.encode(value, { order: "big" });
    decodes = 0;
    expect(decodeInPieces(codec, input, 1400, { order: "big" })).toEqual([value]);
    // Starting over with each of the 150 packets would make it 75 times.
    expect(decodes / names.length).toBeLessThan(7);
  });
});
