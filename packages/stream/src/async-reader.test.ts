import { PassThrough } from "node:stream";
import { bytes, cString, rest, string, struct, u8, u16, u32 } from "@bytefit/core";
import { AsyncReader } from "@bytefit/stream";
import { hex } from "@bytefit/test-support";
import { describe, expect, test } from "vitest";

async function collect(values) {
  const all = [];
  for await (const value of values) all.push(value);
  return all;
}

describe.each([1, 3, 100])("in reused chunks of %i bytes", (size) => {
  function readerOf(text, options) {
    const input = hex(text);
    async function* chunks(chunk = new Uint8Array(size)) {
      for (let start = 0; start < input.length; start += size) {
        const piece = input.subarray(start, start + size);
        chunk.fill(0xee).set(piece);
        yield chunk.subarray(0, piece.length);
      }
    }
    return new AsyncReader(chunks(), options);
  }

  test("a header sets the order of the records", async () => {
    const reader = readerOf("4949 0100 0200 0300 0400");
    reader.order = (await reader.read(string(2))) === "II" ? "little" : "big";
    expect(await reader.peek(u32)).toBe(0x20001);
    expect(await collect(reader.readMany(u16, 2))).toEqual([1, 2]);
    expect([reader.position, await reader.hasMore()]).toEqual([6, true]);
    expect(await collect(reader.readAll(u16))).toEqual([3, 4]);
  });

  test("calls that are not awaited take effect in order", async () => {
    const reader = readerOf("616200 ffff 0102 ff 07 0809");
    const results = await Promise.all([
      reader.read(cString()),
      reader.skip(2),
      reader.readBytes(2),
      reader.seek(8),
      reader.read(u8),
      reader.read(bytes(rest, { borrow: true })),
      reader.hasMore(),
      reader.expectEnd(),
    ]);
    expect(results).toEqual([
      "ab",
      undefined,
      hex("0102"),
      undefined,
      7,
      hex("0809"),
      false,
      undefined,
    ]);
  });

  test("a failed read moves nothing", async () => {
    const reader = readerOf("00 02ffff", { order: "big", maxMessageSize: 8 });
    await reader.skip(1);
    await expect(reader.read(string(u8))).rejects.toMatchObject({
      code: "invalid-value",
      offset: 1,
    });
    await expect(reader.read(u32)).rejects.toMatchObject({ code: "truncated", needed: 1 });
    await expect(reader.readBytes(4)).rejects.toMatchObject({ code: "truncated", offset: 1 });
    await expect(reader.readBytes(9)).rejects.toMatchObject({ code: "limit" });
    await expect(reader.seek(0)).rejects.toMatchObject({ code: "out-of-range" });
    await expect(reader.expectEnd()).rejects.toMatchObject({ code: "trailing-bytes", offset: 1 });
    expect(await reader.read(u16)).toBe(0x02ff);
    await expect(reader.skip(3)).rejects.toMatchObject({ code: "truncated", offset: 3, needed: 2 });
  });

  test("a loop over values of no bytes stops", async () => {
    await expect(collect(readerOf("00").readAll(struct({})))).rejects.toThrow("takes no bytes");
    await expect(collect(readerOf("").readMany(struct({}), 1e9))).rejects.toThrow("take no bytes");
  });
});

test("leaving readAll, closing and aborting each release the source", async () => {
  const sources = [new PassThrough(), new PassThrough(), new PassThrough()];
  const controller = new AbortController();
  sources[0].write(hex("0102"));
  for await (const _ of new AsyncReader(sources[0]).readAll(u8)) break;

  const reader = new AsyncReader(sources[1]);
  const closed = expect(reader.read(u8)).rejects.toThrow("the reader is closed");
  const read = new AsyncReader(sources[2], { signal: controller.signal }).read(u8);
  const aborted = expect(read).rejects.toBe("enough");
  await reader.close();
  controller.abort("enough");
  await Promise.all([closed, aborted]);
  expect(sources.map((source) => source.destroyed)).toEqual([true, true, true]);
});

test("a source's failure is not mistaken for its end", async () => {
  const error = new Error("reset");
  async function* failing() {
    yield hex("01");
    throw error;
  }
  const reader = new AsyncReader(failing());
  expect(await reader.read(u8)).toBe(1);
  await expect(reader.hasMore()).rejects.toBe(error);
  await expect(reader.hasMore()).rejects.toBe(error);
});
