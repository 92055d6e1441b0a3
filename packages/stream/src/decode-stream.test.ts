import { once } from "node:events";
import { createReadStream, createWriteStream, mkdtempSync, rmSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setImmediate as tick } from "node:timers/promises";
import { createGunzip, createGzip } from "node:zlib";
import { string, struct, u8, u16, u32 } from "@bytefit/core";
import { be } from "@bytefit/endian";
import { DecoderStream, decodeStream, EncoderStream, encodeStream } from "@bytefit/stream";
import { hex, toHex } from "@bytefit/test-support";
import { describe, expect, onTestFinished, test } from "vitest";

const Text = string(u8);
const Entry = be(struct({ id: u32, note: string(u16) }));
const entries = Array.from({ length: 1500 }, (_, id) => ({ id, note: "é".repeat(id % 97) }));

async function outcomeOf(source) {
  const values = [];
  try {
    for await (const value of source) values.push(value);
    return { values };
  } catch (error) {
    return { values, error };
  }
}

async function socketPair() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const client = connect(server.address().port, "127.0.0.1");
  const [peer] = await once(server, "connection");
  server.close();
  onTestFinished(() => void [client.destroy(), peer.destroy()]);
  return [client, peer];
}

/** A Web stream that gives `chunks` and then stalls. */
function stalling(...chunks) {
  const cancels = [];
  const stream = new ReadableStream({
    start: (controller) => chunks.map((chunk) => controller.enqueue(chunk)),
    cancel: (reason) => void cancels.push(reason),
  });
  return { stream, cancels };
}

describe("values pass through", () => {
  test("a socket", async () => {
    const [client, peer] = await socketPair();
    const sending = pipeline(encodeStream(Entry, entries), client);
    expect(await outcomeOf(decodeStream(Entry, peer))).toEqual({ values: entries });
    await sending;
  });

  test("a gzipped file", async () => {
    const folder = mkdtempSync(join(tmpdir(), "bytefit-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, "entries.gz");
    await pipeline(
      encodeStream(Entry, Readable.from(entries)),
      createGzip(),
      createWriteStream(path),
    );
    const outcome = await pipeline(
      createReadStream(path),
      createGunzip({ chunkSize: 333 }),
      (chunks) => outcomeOf(decodeStream(Entry, chunks)),
    );
    expect(outcome).toEqual({ values: entries });
  });

  test("Web streams, with gzip in between", async () => {
    const decoded = Readable.toWeb(Readable.from(entries))
      .pipeThrough(new EncoderStream(Entry))
      .pipeThrough(new CompressionStream("gzip"))
      .pipeThrough(new DecompressionStream("gzip"))
      .pipeThrough(new DecoderStream(Entry));
    expect(await outcomeOf(decoded)).toEqual({ values: entries });
  });

  test("a generator that reuses its chunk, and one buffer by itself", async () => {
    function* reusing(chunk = new Uint8Array(1)) {
      for (const byte of hex("02c3a9 0178")) yield chunk.fill(byte);
    }
    for (const source of [reusing(), hex("02c3a9 0178")]) {
      expect(await outcomeOf(decodeStream(Text, source))).toEqual({ values: ["é", "x"] });
    }
  });
});

describe.each([
  ["decodeStream", (stream) => decodeStream(Text, stream)],
  ["DecoderStream", (stream) => stream.pipeThrough(new DecoderStream(Text))],
])("%s", (_, decode) => {
  test("gives the values before a fault, then the fault, without waiting for more", async () => {
    const { stream, cancels } = stalling(hex("0161"), hex("0162 0163 01ff"));
    const { values, error } = await outcomeOf(decode(stream));
    expect(values).toEqual(["a", "b", "c"]);
    expect(error).toMatchObject({ code: "invalid-value", offset: 6 });
    await expect.poll(() => cancels).toEqual([error]);
  });

  test("reports an end in mid-message", async () => {
    const outcome = await outcomeOf(decode(new Blob([hex("0161 0562")]).stream()));
    expect(outcome).toMatchObject({ values: ["a"], error: { code: "truncated", needed: 4 } });
  });

  test("passes on the source's error as it is", async () => {
    const error = new Error("reset");
    const chunks = [hex("0161 0162 05")];
    const pull = (controller) =>
      chunks.length ? controller.enqueue(chunks.pop()) : controller.error(error);
    const outcome = await outcomeOf(decode(new ReadableStream({ pull }, { highWaterMark: 0 })));
    expect(outcome.values).toEqual(["a", "b"]);
    expect(outcome.error).toBe(error);
  });

  test("reads little ahead, and releases the source on an early exit", async () => {
    let pulls = 0;
    let cancelled = false;
    const stream = new ReadableStream({
      pull: (controller) => controller.enqueue(Uint8Array.of(1, 97 + pulls++)),
      cancel: () => void (cancelled = true),
    });
    for await (const value of decode(stream)) {
      await tick();
      expect(value).toBe("a");
      expect(pulls).toBeLessThan(5);
      break;
    }
    await expect.poll(() => cancelled && !stream.locked).toBe(true);
  });
});

describe("a source that has stalled is released", () => {
  test("by an abort during a read", async () => {
    const [client, peer] = await socketPair();
    const controller = new AbortController();
    const values = decodeStream(Text, peer, { signal: controller.signal });
    client.write(hex("0161 05"));
    expect((await values.next()).value).toBe("a");
    const waiting = values.next();
    await tick();
    controller.abort("enough");
    await expect(waiting).rejects.toBe("enough");
    expect(peer.destroyed).toBe(true);
  });

  test("by an abort between reads, or before the call", async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const [early, late] = [stalling(hex("0161 0162")), stalling()];
    const values = decodeStream(Text, early.stream, { signal });
    await values.next();
    controller.abort("enough");
    await expect(values.next()).rejects.toBe("enough");
    await expect(encodeStream(Text, late.stream, { signal }).next()).rejects.toBe("enough");
    expect([early.cancels, late.cancels]).toEqual([["enough"], ["enough"]]);
  });

  test("by return, before the first read or during one", async () => {
    const [unread, waiting] = [new PassThrough(), new PassThrough()];
    await decodeStream(Text, unread).return();
    const values = decodeStream(Text, waiting);
    waiting.write(hex("05"));
    const next = values.next();
    await tick();
    await values.return();
    expect([(await next).done, unread.destroyed, waiting.destroyed]).toEqual([true, true, true]);
  });
});

test("encodeStream gives the chunks before a bad value, and its offset in the stream", async () => {
  const { values, error } = await outcomeOf(encodeStream(u16, [1, 2, -3, 4], { order: "little" }));
  expect(values.map(toHex)).toEqual([toHex(hex("0100")), toHex(hex("0200"))]);
  expect(error).toMatchObject({ code: "out-of-range", offset: 4 });
});

test("text is refused as a source and as a chunk", async () => {
  expect(() => decodeStream(Text, "abc")).toThrow('expected an iterable or a stream, got "abc"');
  await expect(decodeStream(Text, ["abc"]).next()).rejects.toThrow('expected bytes, got "abc"');
});

test("a Node stream outlives the loop if its own iterator says so", async () => {
  const source = new PassThrough();
  source.write(hex("0161"));
  for await (const _ of decodeStream(Text, source.iterator({ destroyOnReturn: false }))) break;
  expect(source.destroyed).toBe(false);
});
