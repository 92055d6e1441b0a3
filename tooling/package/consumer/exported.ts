// A library's exports: the compiler must be able to write a declaration for each.
import * as b from "bytefit";
import { StreamDecoder } from "bytefit/stream";
import { expectTypeOf } from "expect-type";

export const Point = b.be(b.struct({ x: b.i16, y: b.i16 }));
export const Packet = b.le(
  b.struct({
    magic: b.constant(b.u16, 0xcafe),
    flags: b.bitfield(b.u8, { urgent: b.flag, level: b.signedBits(7) }),
    state: b.enumOf(b.u8, { idle: 0, busy: 1 }),
    count: b.u8,
    points: b.array(Point, b.ref("count")),
    body: b.sized(b.u16, b.union(b.u8, { text: [1, b.string(b.rest)], id: [2, b.bytes(16)] })),
    note: b.optional(b.bool, b.cString()),
    samples: b.typedArray(b.f32, b.uleb128),
    crc: b.checksum(b.u32, b.crc32),
  }),
);
export const members = [b.padBits(2), b.constantBits(2, 1), b.enumBits(2, { a: 1 })] as const;
export const lengths = [b.rest, b.ref("size", { times: 4 }), b.until(b.u8, 0)] as const;
export const Entries = b.struct([
  ["a", b.u8],
  ["b", b.u64be],
]);
export const Native = b.cStruct({ a: b.u8, b: b.u32 });
export const Python = b.pyStruct("<IH4s");
export const unsigned = b.profile({ name: "Unsigned", order: "little", forbid: ["signed"] });
export const vertex = <C extends b.Codec>(c: C) => b.struct({ x: c, y: c, z: c });
export const point = b.view(Point, new Uint8Array(4));
export const reader = new b.Reader(new Uint8Array(4), { order: "big" });
export const decoder = new StreamDecoder(Point);
export const port = b.BigEndian.of(b.u16, 80);

expectTypeOf(vertex(b.f32).size).toEqualTypeOf<12>();

// TypeScript 5.7 made these refuse a Uint8Array that might be over shared memory.
export const digest = crypto.subtle.digest("SHA-256", Point.encode({ x: 1, y: 2 }));
export const blob = new Blob([b.string(b.u8).encode("hi"), new b.HeapWriter().toBytes()]);

declare const list: (typeof b.u8)[];
export const Unknown = b.tuple(list);
expectTypeOf<b.SizeOf<typeof Unknown>>().toEqualTypeOf<number>();

export const { encode, encodeInto, decode, decodeAt, safeDecode, sizeOf } = Packet;
export const frame = <C extends b.Codec>(c: C, value: b.Input<C>): Uint8Array =>
  b.sized(b.u8, c).encode(value);
export const parse = <C extends b.Codec>(body: C, wire: Uint8Array): { body: b.Infer<C> } =>
  b.struct({ body }).decode(wire);
