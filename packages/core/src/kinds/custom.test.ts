import { custom, Reader, struct, u8, u16 } from "@bytefit/core";
import { be, u16be, u32be } from "@bytefit/endian";
import {
  caught,
  expectBadBytes,
  expectBadValue,
  expectFailure,
  expectWire,
  hex,
} from "@bytefit/test-support";
import { expect, it } from "vitest";

const Pair = custom({
  size: 3,
  read: (reader) => [reader.read(u8), reader.read(u16)],
  write: (writer, [a, b]) => writer.write(u8, a).write(u16, b),
});
const reading = (read, size) => struct({ id: u8, own: custom({ size, read, write() {} }) });

it("nests in a struct, with its size and the order around it", () => {
  const Outer = be(struct({ id: u8, pair: Pair, end: u8 }));
  expect(Outer.size).toBe(5);
  expectWire(Outer, { id: 1, pair: [2, 3], end: 4 }, "01 02 0003 04");
  expectBadValue(
    Outer,
    { id: 1, pair: [256, 3], end: 4 },
    { code: "out-of-range", path: ["pair"], offset: 1 },
  );
});

it("is held to its size", () => {
  expectBadBytes(
    reading((reader) => reader.read(u8), 2),
    "01 0203",
    "trailing-bytes",
  );
  expectBadBytes(
    reading((reader) => reader.read(u16be), 1),
    "01 0203",
    "invalid-value",
  );
  expectBadValue(
    reading(() => 0, 1),
    { id: 1, own: 0 },
    { code: "invalid-value", path: ["own"] },
  );
});

it("gets a Reader that can peek, skip, seek and recover", () => {
  const Probe = reading((reader) => {
    const start = reader.position;
    const { offset } = caught(() => reader.read(u32be));
    const ahead = reader.skip(1).peek(u8);
    return [start, offset, ahead, reader.seek(start).remaining, ...reader.readMany(u8, 2)];
  });
  expect(Probe.decode(hex("01 0203")).own).toEqual([1, 1, 3, 2, 2, 3]);
});

it("keeps a change of order to itself", () => {
  const Little = custom({
    read: (reader) => Object.assign(reader, { order: "little" }).read(u16),
    write: (writer, value) => Object.assign(writer, { order: "little" }).write(u16, value),
  });
  expectWire(be(struct({ a: Little, b: u16 })), { a: 1, b: 2 }, "0100 0002");
});

it("is bound by the budget and by maxDepth", () => {
  expectFailure(
    () => reading((reader) => reader.readBytes(3)).decode(hex("01 020304"), { budget: 2 }),
    "limit",
  );
  const Endless = custom({
    read: (reader) => reader.read(Endless),
    write: (writer) => writer.write(Endless, 0),
  });
  expectBadBytes(Endless, "00", "limit");
  expectBadValue(Endless, 0, "limit");
});

it("makes what a function throws the cause", () => {
  const cause = new RangeError("no");
  expect(
    caught(() =>
      reading(() => {
        throw cause;
      }).decode(hex("01")),
    ),
  ).toMatchObject({ code: "invalid-value", path: ["own"], offset: 1, cause });
});

it("takes its Reader back when read returns", () => {
  const { own } = reading((reader) => reader).decode(hex("01"));
  expectFailure(() => own.read(u8), "invalid-value");
});

it("a fault that read catches is the same in both engines", () => {
  const Lenient = custom({
    read(reader) {
      try {
        return reader.read(u32be);
      } catch (error) {
        reader.skip(2);
        return error.code;
      }
    },
    write() {},
  });
  expect(struct({ id: u8, own: Lenient }).decode(hex("01 0203")).own).toBe("truncated");
});

it("bytes that read goes over twice stay charged to a Reader's budget", () => {
  const Twice = custom({
    read(reader) {
      const start = reader.position;
      return reader.read(u8) + reader.seek(start).read(u8);
    },
    write() {},
  });
  const reader = new Reader(new Uint8Array(8), { budget: 4 });
  reader.read(Twice);
  reader.read(Twice);
  expect(caught(() => reader.read(u8)).code).toBe("limit");
});
