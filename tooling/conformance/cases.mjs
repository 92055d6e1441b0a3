// Cases with known answers. Each makes its codecs anew, so that they use the engine of the moment.
import { hex, same, thrownBy } from "./expect.mjs";

/** A code page that is ASCII but for the given bytes. */
function codePage(characters) {
  const byteOf = new Map([...characters].map(([byte, character]) => [character, byte]));
  return {
    encode: (text) => Uint8Array.from(text, (it) => byteOf.get(it) ?? it.charCodeAt(0)),
    decode: (bytes) =>
      [...bytes].map((it) => characters.get(it) ?? String.fromCharCode(it)).join(""),
  };
}

/** The cases by name, for `library`: the exports of `bytefit` and `bytefit/stream`. */
export function casesFor(library) {
  const { be, le, opposite, f32be, u64be, CodecError, HeapWriter, StackWriter } = library;
  const { u8, u16, u24, u32, u48, u64, i16, i32, f32, f64, looseBool, uleb128, vint64 } = library;
  const { struct, tuple, array, typedArray, bytes, string, cString, rest, union } = library;
  const { enumOf, bitfield, enumBits, signedBits, StreamDecoder, DecoderStream } = library;

  const refuses = (action, properties) =>
    same(thrownBy(action, properties) instanceof CodecError, true);

  /** Both directions. Twice, because by default a small codec is generated on its second use. */
  function wire(codec, value, digits) {
    for (let use = 0; use < 2; use++) {
      same(codec.encode(value), hex(digits));
      same(codec.decode(hex(digits)), value);
    }
  }

  /** The same, for a message that marks its own end: cut anywhere, it is `truncated`. */
  function message(codec, value, digits) {
    wire(codec, value, digits);
    const whole = hex(digits);
    for (let end = 0; end < whole.length; end++) {
      refuses(() => codec.decode(whole.subarray(0, end)), { code: "truncated" });
    }
  }

  return {
    "a big-endian struct, and where a short one fails"() {
      const Swap = be(struct({ a: i32, b: i32 }));
      message(Swap, { a: 5, b: 10 }, "00000005 0000000a");
      refuses(() => Swap.decode(hex("00000005 000000")), {
        code: "truncated",
        path: ["b"],
        offset: 4,
      });
    },
    "little-endian scalars, an array and the rest"() {
      const codec = le(tuple([i16, u32, f32, f64, array(u16, 2), looseBool, bytes(rest)]));
      const value = [
        0x80,
        0xcafebabe,
        Math.fround(1004.981),
        10.04981,
        [0x100, 0x302],
        true,
        hex("040506"),
      ];
      const numbers = "8000 bebafeca c93e7b44 0c0742b280192440 00010203";
      wire(codec, value, `${numbers} 01 040506`);
      same(codec.decode(hex(`${numbers} ca 040506`)), value);
    },
    "an array of enums"() {
      message(
        le(array(enumOf(u16, { A: 0, B: 1, C: 65534 }), 3)),
        ["A", "C", "B"],
        "0000 feff 0100",
      );
    },
    "strings behind big-endian lengths"() {
      const person = ["Michael", 42, Math.fround(3.14)];
      message(
        be(tuple([string(u32), u32, f32])),
        person,
        "00000007 4d69636861656c 0000002a 4048f5c3",
      );
      message(be(string(u16)), "hello, world", "000c 68656c6c6f2c20776f726c64");
    },
    "a writer that changes its order"() {
      for (const writer of [
        new HeapWriter({ order: "big" }),
        new StackWriter(8, { order: "big" }),
      ]) {
        writer.write(u16, 0xc000).write(u32, 0);
        writer.order = opposite(writer.order);
        same(writer.write(u16, 0xeeff).toBytes(), hex("c000 00000000 ffee"));
      }
    },
    "vint64 at each change of length"() {
      const vectors = [
        [0, "01"],
        [127, "ff"],
        [128, "0202"],
        [16384, "040002"],
        [1e9, "1040597307"],
      ];
      for (const [value, digits] of vectors) message(vint64, value, digits);
    },
    "a count of a billion is over the budget"() {
      const input = hex(`00 00ca9a3b00000000 ${"00".repeat(16)}`);
      refuses(() => le(array(u64, vint64)).decode(input, { budget: 64 }), { code: "limit" });
    },
    "an enum in a bitfield"() {
      const members = { type: enumBits(8, { direct: 1, pcRelative: 2 }), symbol: 24 };
      message(
        le(bitfield(u32, members, { first: "lsb" })),
        { type: "pcRelative", symbol: 5 },
        "02050000",
      );
    },
    "a view is read from its start and never past its end"() {
      const buffer = hex("ffffff 3fc00000 ff");
      same(f32be.decode(buffer.subarray(3, 7)), 1.5);
      same(f32be.decode(new DataView(buffer.buffer, 3, 4)), 1.5);
      same(f32be.encodeInto(-2, buffer.subarray(3, 7)), 4);
      same(buffer, hex("ffffff c0000000 ff"));
      same(bytes(rest).decode(hex("01020304").subarray(0, 2)), hex("0102"));
    },
    "text in shared memory"() {
      // Only long text goes through the runtime's TextDecoder, which may refuse shared memory.
      for (const count of [1, 500]) {
        const memory = new SharedArrayBuffer(2 * count);
        string(2 * count).encodeInto("hi".repeat(count), memory);
        same(Uint8Array.from(new Uint8Array(memory)), hex("6869".repeat(count)));
        same(string(2 * count).decode(memory), "hi".repeat(count));
      }
    },
    "a typed array at an odd offset"() {
      message(
        le(tuple([u8, typedArray(f32, 2)])),
        [7, Float32Array.of(1, 2)],
        "07 0000803f 00000040",
      );
    },
    "one encode leaves the result of another alone"() {
      const codec = string(u8);
      const results = ["a", "b", "c"].map((text) => codec.encode(text));
      same(results, [hex("0161"), hex("0162"), hex("0163")]);
    },
    "bits wider than 32"() {
      message(
        be(bitfield(u48, { a: 33, b: 6, c: 9 })),
        { a: 8551757104, b: 59, c: 84 },
        "fedcba987654",
      );
    },
    "bits from the least significant"() {
      message(
        le(bitfield(u16, { a: 7, b: 5, c: 4 }, { first: "lsb" })),
        { a: 26, b: 11, c: 12 },
        "9ac5",
      );
    },
    "signed bits"() {
      message(bitfield(u8, { a: signedBits(5), b: 3 }), { a: -3, b: 3 }, "eb");
    },
    "bits in 24"() {
      message(
        be(tuple([bitfield(u24, { a: 20, b: 4 }), u8])),
        [{ a: 703710, b: 15 }, 127],
        "abcdef 7f",
      );
    },
    "a value that does not fit is refused by name"() {
      const codec = struct({ level: u8 });
      for (const level of [256, -1, 1.5, Number.NaN, "7"]) {
        refuses(() => codec.encode({ level }), { path: ["level"] });
      }
    },
    "an integer past 2^53"() {
      message(u64be, 9007199254740993n, "0020000000000001");
    },
    "a string's length counts bytes"() {
      message(le(string(u32)), "é😀", "06000000 c3a9 f09f9880");
      wire(string(rest), "é😀".repeat(100), "c3a9 f09f9880".repeat(100));
    },
    "a BOM and a NUL are data, and malformed text is refused"() {
      message(string(u8), "\ufeffx", "04 efbbbf78");
      message(string(u8), "x\0y", "03 780079");
      refuses(() => string(u8).decode(hex("01 ff")), { code: "invalid-value" });
      wire(string(rest), `\ufeff${"x\0".repeat(200)}`, `efbbbf ${"7800".repeat(200)}`);
      refuses(() => string(rest).decode(hex(`${"78".repeat(400)} ff`)), { code: "invalid-value" });
      refuses(() => string(rest).encode(`${"x".repeat(400)}\ud800`), { code: "invalid-value" });
    },
    "padded text ends at a NUL, and its padding is written"() {
      same(tuple([string(6), u8]).decode(hex("68690058595a 07")), ["hi", 7]);
      const used = hex("ffffffff ff");
      tuple([string(4), u8]).encodeInto(["hi", 7], used);
      same(used, hex("68690000 07"));
    },
    "code pages"() {
      const macRoman = codePage(new Map([[0x8e, "é"]]));
      const windows1252 = codePage(
        new Map([
          [0x80, "€"],
          [0x92, "’"],
        ]),
      );
      message(string(1, { encoding: macRoman }), "é", "8e");
      message(string(2, { encoding: windows1252 }), "€’", "8092");
    },
    "the other built-in encodings"() {
      message(string(u8, { encoding: "latin1" }), "\x80é", "02 80e9");
      message(string(u8, { encoding: "utf-16le" }), "é😀", "06 e900 3dd8 00de");
      message(string(u8, { encoding: "utf-16be" }), "é😀", "06 00e9 d83d de00");
    },
    "a length prefix that grows"() {
      message(string(uleb128), "a".repeat(200), `c801 ${"61".repeat(200)}`);
    },
    "an empty C string"() {
      message(tuple([cString(), u8]), ["", 7], "00 07");
    },
    "the rest"() {
      wire(tuple([u8, bytes(rest)]), [10, hex("0b0c")], "0a0b0c");
    },
    "a list to the end is not shortened by a cut"() {
      const codec = be(array(union(u8, { a: [1, u8], b: [2, u16] }), rest));
      wire(
        codec,
        [
          { kind: "a", value: 5 },
          { kind: "b", value: 6 },
        ],
        "0105 020006",
      );
      refuses(() => codec.decode(hex("0105 0200")), { code: "truncated" });
    },
    "long input"() {
      refuses(() => u8.decode(hex("0102")), { code: "trailing-bytes" });
    },
    async "a stream cut at every point"() {
      const whole = hex("02c3a9 0178");
      for (let cut = 0; cut <= whole.length; cut++) {
        const chunks = [whole.slice(0, cut), whole.slice(cut)];
        const decoder = new StreamDecoder(string(u8));
        same([...chunks.flatMap((chunk) => decoder.push(chunk)), ...decoder.end()], ["é", "x"]);

        const source = new ReadableStream({
          start(controller) {
            for (const chunk of chunks) controller.enqueue(chunk);
            controller.close();
          },
        });
        const values = [];
        for await (const value of source.pipeThrough(new DecoderStream(string(u8))))
          values.push(value);
        same(values, ["é", "x"]);
      }
    },
    "an enum writes its value, not its position"() {
      message(enumOf(u8, { a: 10, b: 20 }), "a", "0a");
    },
    "fields go in the definition's order"() {
      message(struct({ a: u8, b: u8, c: u8 }), { c: 3, a: 1, b: 2 }, "010203");
    },
  };
}
