import { hex } from "@bytefit/test-support";
import * as b from "bytefit";
import { ref, rest, struct, u8, u16, u16be, u32be } from "bytefit";
import { frameOf, OPTION, SEQ0_64K, SEQ0_255, sv2 } from "bytefit/formats/sv2";

type Row = [codec: b.AnyCodec, value: unknown, wire: string];

const digits = "31 32 33 34 35 36 37 38 39";
const byOrder = { little: "02 01", big: "01 02" };
const total = b.refs(["head", "all"], {
  decode: ([head, all]) => all - head,
  encode: (length, [head]) => [head, head + length],
});

/**
 * Each export that makes a codec or a part of one, with bytes that are worked out from
 * docs/codecs.md, or taken from the source that a comment names.
 */
export const kinds: Record<string, Row> = {
  uint: [b.be(b.uint(40)), 0x01_0203_0405, "01 02 03 04 05"],
  int: [b.le(b.int(56)), -2n, "fe ff ff ff ff ff ff"],
  isize: [b.be(b.isize), -2, "ff ff ff ff ff ff ff fe"],
  // DWARF 5, tables 7.7 and 7.8.
  uleb128: [b.uleb128, 12857, "b9 64"],
  sleb128: [b.sleb128, -129, "ff 7e"],
  bigUleb128: [b.bigUleb128, 2n ** 64n, "80 80 80 80 80 80 80 80 80 02"],
  bigSleb128: [b.bigSleb128, -(2n ** 64n), "80 80 80 80 80 80 80 80 80 7e"],
  // Standard MIDI Files 1.0.
  vlq: [b.vlq, 0x4000, "81 80 00"],
  vint64: [b.vint64, 128, "02 02"],
  bool: [b.bool, true, "01"],
  looseBool: [b.looseBool, false, "00"],
  char32: [b.be(b.char32), "\u{1f600}", "00 01 f6 00"],

  be: [b.be(u16), 0x0102, byOrder.big],
  le: [b.le(u16), 0x0102, byOrder.little],
  ne: [b.ne(u16), new Uint16Array(hex("01 02").buffer)[0], "01 02"],
  ordered: [
    struct({ big: b.bool, n: b.ordered(ref("big"), (big) => (big ? "big" : "little"), u16) }),
    { big: false, n: 0x0102 },
    `00 ${byOrder.little}`,
  ],
  profile: [
    b.profile({ name: "P", order: "big", forbid: [] }).struct({ n: u16 }),
    { n: 1 },
    "00 01",
  ],

  struct: [struct({ a: u8, b: u16be }), { a: 1, b: 2 }, "01 00 02"],
  tuple: [b.tuple([u8, u16be]), [1, 2], "01 00 02"],
  flatten: [b.flatten(struct({ a: u8, in: struct({ b: u8 }) }), "in"), { a: 1, b: 2 }, "01 02"],
  cStruct: [b.cStruct({ a: u8, b: u16be, c: u8 }), { a: 1, b: 2, c: 3 }, "01 00 00 02 03 00"],
  pyStruct: [b.pyStruct("<Hxb"), [1, -1], "01 00 00 ff"],

  array: [b.array(u16be, u8), [1, 2], "02 00 01 00 02"],
  until: [b.array(u8, b.until(u8, 0)), [1, 2], "01 02 00"],
  repeatUntil: [b.repeatUntil(u8, (n) => n > 0x7f), [1, 0x80], "01 80"],
  bytes: [b.bytes(u8), hex("aa bb"), "02 aa bb"],
  typedArray: [b.typedArray(b.f32be, 2), Float32Array.of(1, -2), "3f 80 00 00 c0 00 00 00"],
  string: [b.string(4), "é", "c3 a9 00 00"],
  cString: [b.cString({ encoding: "utf-16le" }), "é", "e9 00 00 00"],
  rest: [b.string(rest), "ab", "61 62"],
  ref: [struct({ n: u8, s: b.string(ref("n", { times: 2 })) }), { n: 1, s: "ab" }, "01 61 62"],
  refs: [
    struct({ head: u8, all: u8, s: b.string(total) }),
    { head: 2, all: 3, s: "a" },
    "02 03 61",
  ],

  enumOf: [b.enumOf(u16be, { a: 1, b: 2 }), "b", "00 02"],
  union: [b.union(u8, { a: [1, u8], b: [2, u16be] }), { kind: "b", value: 3 }, "02 00 03"],
  optional: [b.optional(b.bool, u8), 7, "01 07"],
  when: [struct({ v: u8, n: b.when(ref("v"), (v) => v > 1, u8) }), { v: 2, n: 7 }, "02 07"],

  bitfield: [b.bitfield(u16be, { a: 4, b: 12 }, { first: "lsb" }), { a: 1, b: 0x234 }, "23 41"],
  flag: [b.bitfield(u8, { a: b.flag, b: 7 }), { a: true, b: 1 }, "81"],
  signedBits: [b.bitfield(u8, { a: b.signedBits(4), b: 4 }), { a: -2, b: 1 }, "e1"],
  enumBits: [b.bitfield(u8, { a: b.enumBits(4, { x: 3 }), b: 4 }), { a: "x", b: 1 }, "31"],
  constantBits: [b.bitfield(u8, { a: b.constantBits(4, 6), b: 4 }), { a: 6, b: 1 }, "61"],
  padBits: [b.bitfield(u8, { a: 4, b: b.padBits(4) }), { a: 1 }, "10"],

  constant: [b.constant(u16be, 0xcafe), 0xcafe, "ca fe"],
  padding: [struct({ gap: b.padding(2), a: u8 }), { a: 1 }, "00 00 01"],
  aligned: [b.aligned(4, b.string(u8)), "a", "01 61 00 00"],
  sized: [b.sized(u8, b.array(u16be, rest)), [1, 2], "04 00 01 00 02"],
  lazy: [b.lazy(() => u16be), 1, "00 01"],
  transform: [b.transform(u8, { decode: (n) => n / 2, encode: (n) => n * 2 }), 1.5, "03"],
  custom: [
    b.custom<number>({ read: (from) => from.read(u8) + 1, write: (to, n) => to.write(u8, n - 1) }),
    3,
    "02",
  ],

  computed: [struct({ a: u8, b: b.computed(u8, ({ a }) => a * 2) }), { a: 2, b: 4 }, "02 04"],
  checksum: [
    struct({ a: u8, b: u8, sum: b.checksum(u8, (bytes) => bytes.reduce((x, y) => x ^ y)) }),
    { a: 3, b: 5, sum: 6 },
    "03 05 06",
  ],
  // The check value of CRC-32/ISO-HDLC.
  crc32: [
    struct({ data: b.string(9), sum: b.checksum(u32be, b.crc32) }),
    { data: "123456789", sum: 0xcbf43926 },
    `${digits} cb f4 39 26`,
  ],
  // RFC 1071, section 3, complemented.
  internetChecksum: [
    struct({ data: b.bytes(8), sum: b.checksum(u16be, b.internetChecksum) }),
    { data: hex("00 01 f2 03 f4 f5 f6 f7"), sum: 0x220d },
    "00 01 f2 03 f4 f5 f6 f7 22 0d",
  ],

  sv2: [sv2.struct({ n: u16 }), { n: 1 }, "01 00"],
  OPTION: [OPTION(u8), 7, "01 07"],
  SEQ0_255: [SEQ0_255(u8), [7], "01 07"],
  SEQ0_64K: [SEQ0_64K(u8), [7], "01 00 07"],
  frameOf: [
    frameOf({ Ping: { extensionId: 0x4001, msgType: 2, channelMsg: false, codec: u8 } }),
    {
      extensionType: 0x4001,
      msgType: 2,
      msgLength: 1,
      message: { kind: "Ping", value: 7 },
      tlvs: [],
    },
    "01 40 02 01 00 00 07",
  ],
};

/** The exported functions that make no codec, and so have no bytes of their own. */
export const makeNoCodec: string[] = [
  ...["CodecError", "HeapWriter", "Reader", "StackWriter"],
  ...["configure", "offsetOf", "opposite", "view", "swapBytes", "swapInPlace"],
  ...["fromBigEndian", "fromLittleEndian", "toBigEndian", "toLittleEndian"],
  ...["readElf", "createWav", "formatOf", "samplesOf", "readPcap", "writePcap", "dissect"],
  ...["formatAddress", "hasValidChecksum", "transportChecksum", "withChecksum"],
];
