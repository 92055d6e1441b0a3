// Cases for a program that holds two copies of the library, one imported and one required.
import { casesFor } from "./cases.mjs";
import { hex, same, thrownBy } from "./expect.mjs";

const containers = [
  "struct",
  "tuple",
  "array",
  "union",
  "HeapWriter",
  "StackWriter",
  "StreamDecoder",
  "DecoderStream",
  "CodecError",
];

/** Every ordinary case with `inner`'s codecs in `outer`'s containers, and what else can cross. */
export function mixedCasesFor(outer, inner) {
  const { u8, u16 } = inner;
  return {
    ...casesFor({ ...inner, ...Object.fromEntries(containers.map((name) => [name, outer[name]])) }),

    "the copies are distinct"() {
      same(outer.struct === inner.struct, false);
    },
    "a ref reaches a field of the other copy's struct, and fills it in"() {
      for (const { ref } of [outer, inner]) {
        const body = inner.struct({ items: inner.array(u16, ref("count")) });
        const codec = outer.be(outer.struct({ count: outer.u8, body }));
        same(codec.encode({ body: { items: [1, 2] } }), hex("02 0001 0002"));
        same(codec.decode(hex("01 0007")), { count: 1, body: { items: [7] } });
      }
    },
    "lengths and bit members cross"() {
      same(outer.bytes(inner.rest).decode(hex("0102")), hex("0102"));
      same(outer.string(u8).encode("hi"), hex("02 6869"));
      const bits = outer.bitfield(u8, { on: inner.flag, level: inner.signedBits(7) });
      same(bits.decode(hex("ff")), { on: true, level: -1 });
    },
    "derived fields are filled in"() {
      const codec = outer.be(
        outer.struct({
          magic: inner.constant(u8, 0x31),
          text: inner.string(8),
          crc: inner.checksum(inner.u32, inner.crc32),
        }),
      );
      // The CRC-32 of "123456789" is the algorithm's published check value.
      same(codec.encode({ text: "23456789" }), hex("313233343536373839 cbf43926"));
      thrownBy(() => codec.decode(hex("313233343536373839 00000000")), { code: "checksum" });
    },
    "an error has the whole path and is an instance of both classes"() {
      const codec = outer.be(
        outer.struct({ id: u8, list: inner.array(outer.struct({ n: u16 }), 2) }),
      );
      const error = thrownBy(() => codec.decode(hex("01 0002 00")), {
        code: "truncated",
        path: ["list", 1, "n"],
        offset: 3,
      });
      same([error instanceof outer.CodecError, error instanceof inner.CodecError], [true, true]);
    },
    "a custom codec reads and writes the other copy's codecs"() {
      const half = inner.custom({
        read: (reader) => reader.read(outer.u16) / 2,
        write: (writer, value) => void writer.write(outer.u16, value * 2),
      });
      const codec = outer.be(outer.struct({ id: u8, half }));
      same(codec.encode({ id: 1, half: 1.5 }), hex("01 0003"));
      same(codec.decode(hex("01 0003")), { id: 1, half: 1.5 });
      thrownBy(() => codec.decode(hex("01 00")), { code: "truncated", path: ["half"], offset: 1 });
    },
    "readers, writers, views and profiles take the other copy's codecs"() {
      const Point = inner.be(inner.struct({ x: u16 }));
      const writer = outer.StackWriter.for(Point).write(Point, { x: 1 });
      thrownBy(() => writer.write(u8, 0), { code: "overflow" });
      const bytes = writer.toBytes();
      outer.view(Point, bytes).x = 258;
      same(bytes, hex("0102"));
      same(new outer.Reader(bytes).read(Point), { x: 258 });
      const unsigned = outer.profile({ name: "Unsigned", forbid: ["signed"] });
      thrownBy(() => unsigned.struct({ delta: inner.i8 }), { code: "schema" });
    },
  };
}
