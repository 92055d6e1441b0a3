import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bytes, custom, rest, string, struct, u8, u16, u32 } from "@bytefit/core";
import { BinaryFile } from "@bytefit/stream/node";
import { caught, hex } from "@bytefit/test-support";
import { beforeEach, expect, test, vi } from "vitest";

/** The most bytes that one call moves, and how many more fit on the disk. */
const system = vi.hoisted(() => ({ most: Infinity, room: Infinity }));

vi.mock("node:fs", async (original) => {
  const fs = await original();
  return {
    ...fs,
    readSync: (file, target, offset, length, at) =>
      fs.readSync(file, target, offset, Math.min(length, system.most), at),
    writeSync(file, source, offset, length, at) {
      if (!system.room) throw new Error("ENOSPC");
      const count = fs.writeSync(
        file,
        source,
        offset,
        Math.min(length, system.most, system.room),
        at,
      );
      system.room -= count;
      return count;
    },
  };
});

let path = "";
const content = () => new Uint8Array(readFileSync(path));
const open = (flags) => BinaryFile.open(path, { flags, order: "big" });

beforeEach(() => {
  Object.assign(system, { most: Infinity, room: Infinity });
  const folder = mkdtempSync(join(tmpdir(), "bytefit-"));
  path = join(folder, "data.bin");
  return () => rmSync(folder, { recursive: true });
});

test("reads, writes and seeks share one position", () => {
  const file = open("w+").write(u16, 0).write(string(u8), "hi").writeBytes(hex("0708"));
  expect([file.position, file.size]).toEqual([7, 7]);
  file.writeAt(0, u16, 0x0102).write(u8, 9);
  expect([file.seek(0).peek(u8), file.read(u16), file.remaining]).toEqual([1, 0x0102, 6]);
  expect(file.write(u8, 3).readBytes(2)).toEqual(hex("6869"));
  expect([...file.readMany(u8, 2)]).toEqual([7, 8]);
  file.seek(10).write(u8, 0xff).expectEnd();
  file.close();
  expect(content()).toEqual(hex("0102 036869 0708 09 0000 ff"));
});

test.each([Infinity, 997])("nothing is lost when a call moves at most %d bytes", (most) => {
  system.most = most;
  const Entry = struct({ id: u32, data: bytes(u32, { borrow: true }) });
  const blocks = [3, 200_000, 0, 65_530, 9, 70_000].map((size, id) =>
    Buffer.alloc(size, `${id}abc`),
  );
  const file = open("w+");
  for (const [id, data] of blocks.entries()) file.write(Entry, { id, data });
  const entries = [...file.seek(0).readAll(Entry)];
  file.close();
  expect(entries.map(({ id, data }) => blocks[id].equals(data))).toEqual(blocks.map(() => true));
});

test("a flush that fails goes on where it stopped", () => {
  const file = open("w").write(u32, 0x01020304);
  system.room = 3;
  expect(() => file.flush()).toThrow("ENOSPC");
  system.room = Infinity;
  file.write(u8, 5).close();
  expect(content()).toEqual(hex("0102030405"));
});

test("a failure gives the offset in the file and moves nothing", () => {
  writeFileSync(path, hex("000102"));
  const file = open("r+").skip(1);
  expect(caught(() => file.read(u32))).toMatchObject({ code: "truncated", offset: 1, needed: 2 });
  expect(caught(() => file.skip(3))).toMatchObject({ code: "truncated", needed: 1 });
  expect(caught(() => file.expectEnd()).message).toBe("at byte 1: 2 bytes left over");
  const bad = () => file.write(struct({ a: u8, b: u8 }), { a: 9, b: 300 });
  expect(caught(bad)).toMatchObject({ code: "out-of-range", offset: 2 });
  appendFileSync(path, hex("0304 05"));
  expect([file.read(u32), file.read(bytes(rest))]).toEqual([0x01020304, hex("05")]);
  file.close();
});

test("append mode writes at the end, wherever it has read", () => {
  writeFileSync(path, hex("0102"));
  open("a").write(u8, 3).close();
  const file = open("a+");
  expect([file.read(u8), file.write(u8, 4).position]).toEqual([1, 4]);
  expect(caught(() => file.writeAt(0, u8, 0)).code).toBe("invalid-value");
  file.close();
  expect(content()).toEqual(hex("01020304"));
});

test("a custom codec sees positions from the start of its value, both ways", () => {
  const Here = custom({
    read: (reader) => reader.position === reader.read(u8),
    write: (writer) => writer.write(u8, writer.position),
  });
  const file = open("w+").write(Here, true).write(Here, true);
  expect([...file.seek(0).readAll(Here)]).toEqual([true, true]);
  file.close();
});

test("positions go past 4 GiB", () => {
  writeFileSync(path, hex("01"));
  const file = open("r").seek(2 ** 32);
  expect(caught(() => file.read(u8))).toMatchObject({ code: "truncated", offset: 2 ** 32 });
  file.close();
});

test("a file that is missing, read-only or closed says so at once", () => {
  expect(() => open("r")).toThrow("ENOENT");
  writeFileSync(path, hex("0102"));
  const file = BinaryFile.open(path);
  expect(() => file.write(u8, 1)).toThrow("open for reading only");
  file.read(u8);
  file.close();
  file.close();
  expect(() => file.read(u8)).toThrow("the file is closed");
});
