import { compile } from "@bytefit/test-support";
import { describe, expect, it } from "vitest";

const PRELUDE = `import { array, be, bytes, HeapWriter, i8, i32, type Infer, type Input, optional, profile, rest, StackWriter, string, struct, transform, tuple, u8, u16, u32, u32be, uint, union } from "bytefit";
const sv2 = profile({ name: "Stratum V2", order: "little", forbid: ["signed"] });
const Swap = be(struct({ a: i32, b: i32 }));
`;

/** Each error: the text that it underlines, then its message. */
function errors(...lines) {
  return compile(PRELUDE + lines.join("\n"))
    .diagnostics.map(({ text, message }) => `${text}\n  ${message}`)
    .join("\n");
}

describe("the compiler", () => {
  it("puts a forbidden field's path on the field", () => {
    expect(
      errors("sv2.struct({ id: u32, delta: i32 });", "sv2.struct([['delta', i32]]);"),
    ).toMatchInlineSnapshot(`
      "delta
        Type 'Int<32>' is not assignable to type '"Stratum V2 does not support signed fields: delta"'.
      i32
        Type 'Int<32>' is not assignable to type '"Stratum V2 does not support signed fields: delta"'."
    `);
  });

  it("finds a forbidden field at any depth", () => {
    expect(
      errors(
        "sv2.struct({ rows: array(struct({ delta: i8 }), u8) });",
        "sv2.struct({ body: union(u8, { move: [1, tuple([u8, i8])] }) });",
        "sv2.check(optional(u8, transform(i8, { decode: String, encode: Number })));",
      ),
    ).toMatchInlineSnapshot(`
      "rows
        Type 'ArrayOf<Struct<{ delta: Int<8>; }>, Uint<8>, never>' is not assignable to type '"Stratum V2 does not support signed fields: rows.delta"'.
      body
        Type 'Union<Uint<8>, { move: Tuple<readonly [Uint<8>, Int<8>]>; }, never>' is not assignable to type '"Stratum V2 does not support signed fields: body.move[1]"'.
      optional(u8, transform(i8, { decode: String, encode: Number }))
        Argument of type 'Optional<Uint<8>, Transform<Int<8>, string, string>>' is not assignable to parameter of type '"Stratum V2 does not support signed fields"'."
    `);
  });

  it("asks a codec's caller for a byte order", () => {
    expect(
      errors("struct({ a: u16 }).encode({ a: 1 });", "string(u16).decode(new Uint8Array(2));"),
    ).toMatchInlineSnapshot(`
      "{ a: 1 }
        Argument of type '{ a: number; }' is not assignable to parameter of type '"A multi-byte number has no byte order: wrap the codec in be() or le(), or pass { order }"'.
      new Uint8Array(2)
        Argument of type 'Uint8Array<ArrayBuffer>' is not assignable to parameter of type '"A multi-byte number has no byte order: wrap the codec in be() or le(), or pass { order }"'."
    `);
  });

  it("asks a writer's caller for a byte order", () => {
    expect(
      errors("new StackWriter(8).write(u16, 1);", "new HeapWriter().write(u16, 1);"),
    ).toMatchInlineSnapshot(`
      "u16
        Argument of type 'Uint<16>' is not assignable to parameter of type '"A multi-byte number has no byte order: wrap the codec in be() or le(), or pass { order }"'.
      u16
        Argument of type 'Uint<16>' is not assignable to parameter of type '"A multi-byte number has no byte order: wrap the codec in be() or le(), or pass { order }"'."
    `);
  });

  it("refuses a write that can't fit", () => {
    expect(
      errors(
        "new StackWriter(4).write(Swap, { a: 5, b: 10 });",
        "new StackWriter(4).write(u32be, 1).write(u8, 2);",
        "new StackWriter(4).writeAt(1, u32be, 1);",
      ),
    ).toMatchInlineSnapshot(`
      "Swap
        Argument of type 'Ordered<Struct<{ a: Int<32>; b: Int<32>; }>>' is not assignable to parameter of type '"This write needs 8 bytes, 4 left: give the StackWriter a larger capacity"'.
      u8
        Argument of type 'Uint<8>' is not assignable to parameter of type '"This write needs 1 byte, 0 left: give the StackWriter a larger capacity"'.
      u32be
        Argument of type 'Ordered<Uint<32>>' is not assignable to parameter of type '"This write needs 4 bytes, 3 left: give the StackWriter a larger capacity"'."
    `);
  });

  it("refuses to size a writer for an unbounded codec", () => {
    expect(errors("StackWriter.for(Swap, bytes(rest));")).toMatchInlineSnapshot(`
      "bytes(rest)
        Argument of type 'Binary<Rest, never, false>' is not assignable to parameter of type '"This codec has no greatest size: cap its lengths with { max }, or use a HeapWriter"'."
    `);
  });

  it("refuses bytes of the wrong length", () => {
    expect(errors("Swap.decode(u32be.encode(1));")).toMatchInlineSnapshot(`
      "u32be.encode(1)
        Argument of type 'Bytes<4>' is not assignable to parameter of type '"This codec decodes exactly 8 bytes, not 4: use decodeAt to read a part"'."
    `);
  });

  it("refuses an integer that is not whole bytes", () => {
    expect(errors("uint(12);")).toMatchInlineSnapshot(`
      "12
        Argument of type '12' is not assignable to parameter of type '"An integer's width must be a multiple of 8 up to 2048, not 12: use bitfield for other widths"'."
    `);
  });

  it("accepts the same calls once they are put right", () => {
    expect(
      errors(
        "sv2.struct({ id: u32 }).encode({ id: 1 });",
        "u16.encode(1, { order: 'big' });",
        "new StackWriter(2, { order: 'big' }).write(u16, 1);",
        "new HeapWriter({ order: 'big' }).write(u16, 1);",
        "StackWriter.for(Swap, bytes(rest, { max: 9 }));",
        "Swap.decode(Swap.encode({ a: 1, b: 2 }));",
      ),
    ).toBe("");
  });
});

it("shows short, flat types on hover", () => {
  const { hover } = compile(`${PRELUDE}
    const Share = sv2.struct({ id: u32, name: string(u8), path: array(bytes(32), u8) });
    type Value = Infer<typeof Share>;
    type Taken = Input<typeof Share>;
    const wire = Swap.encode({ a: 1, b: 2 });
    const writer = new StackWriter(64).write(Swap, { a: 1, b: 2 });`);
  expect(
    ["Swap", "Share", "Value", "Taken", "wire", "writer"].map(hover).join("\n"),
  ).toMatchInlineSnapshot(`
    "const Swap: Ordered<Struct<{
        a: Int<32>;
        b: Int<32>;
    }>>
    const Share: Ordered<Struct<{
        id: Uint<32>;
        name: Str<Uint<8>, never>;
        path: ArrayOf<Binary<32, never, false>, Uint<8>, never>;
    }>>
    type Value = {
        id: number;
        name: string;
        path: Bytes<32>[];
    }
    type Taken = {
        readonly id: number;
        readonly name: string;
        readonly path: readonly Uint8Array<ArrayBufferLike>[];
    }
    const wire: Bytes<8>
    const writer: StackWriter<64, 8, undefined>"
  `);
});
