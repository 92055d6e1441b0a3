import { createReadStream } from "node:fs";
import { type Bytes, type Codec, struct, u8, u16 } from "@bytefit/core";
import {
  AsyncReader,
  DecoderStream,
  decodeStream,
  EncoderStream,
  encodeStream,
  StreamDecoder,
} from "@bytefit/stream";
import { BinaryFile } from "@bytefit/stream/node";
import { expectTypeOf, test } from "vitest";

const Point = struct({ x: u16, y: u8 });
type Point = { x: number; y: number };
type Points = AsyncGenerator<Point, void, undefined>;
const big = { order: "big" } as const;
declare const body: ReadableStream<Uint8Array>;

test("values have the codec's type", () => {
  expectTypeOf(new StreamDecoder(Point, big).push(new Uint8Array())).toEqualTypeOf<Point[]>();
  expectTypeOf(decodeStream(Point, createReadStream(""), big)).toEqualTypeOf<Points>();
  expectTypeOf(decodeStream(Point, body, big)).toEqualTypeOf<Points>();
  expectTypeOf(body.pipeThrough(new DecoderStream(Point, big))).toEqualTypeOf<
    ReadableStream<Point>
  >();
  expectTypeOf(new AsyncReader(body).read(Point)).toEqualTypeOf<Promise<Point>>();
  expectTypeOf(new AsyncReader(body).readBytes(4)).toEqualTypeOf<Promise<Bytes<4>>>();
  expectTypeOf(BinaryFile.open("").read(Point)).toEqualTypeOf<Point>();
});

test("a generic function passes its codec on", () => {
  const copy = <Value>(codec: Codec<Value>) => encodeStream(codec, decodeStream(codec, body));
  expectTypeOf(copy(u8)).toExtend<AsyncIterable<Uint8Array>>();
});

test("a missing order, a wrong value and text for bytes do not compile", () => {
  // @ts-expect-error
  new StreamDecoder(Point);
  // @ts-expect-error
  decodeStream(Point, body);
  // @ts-expect-error
  new EncoderStream(Point);
  // @ts-expect-error
  encodeStream(Point, [{ x: 1 }], big);
  // @ts-expect-error
  BinaryFile.open("").write(u8, "1");
  // @ts-expect-error
  decodeStream(u8, ["text"]);
});
