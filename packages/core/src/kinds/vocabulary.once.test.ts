import { compile } from "@bytefit/test-support";
import { expect, it } from "vitest";

const PRELUDE = `import { bitfield, bytes, checksum, crc32, flag, i8, profile, ref, signedBits, struct, u8, u16, u32be } from "bytefit";
const data = new Uint8Array();
`;

/** Each error: the text that it underlines, then its message. */
function errors(...lines) {
  return compile(PRELUDE + lines.join("\n"))
    .diagnostics.map(({ text, message }) => `${text}\n  ${message}`)
    .join("\n");
}

it("names a ref to no sibling", () => {
  expect(
    errors('struct({ n: u8, data: bytes(ref("count")) }).decode(data);'),
  ).toMatchInlineSnapshot(`
    "data
      Argument of type 'Uint8Array<ArrayBuffer>' is not assignable to parameter of type '"The ref to count names no field: add it, earlier, to this or an enclosing struct"'."
  `);
});

it("names a ref to no nested field", () => {
  expect(
    errors('struct({ head: struct({ n: u8 }), data: bytes(ref("head.count")) }).decode(data);'),
  ).toMatchInlineSnapshot(`
    "data
      Argument of type 'Uint8Array<ArrayBuffer>' is not assignable to parameter of type '"The ref to head.count names no field: add it, earlier, to this or an enclosing struct"'."
  `);
});

it("names a checksum's bound that is no field", () => {
  expect(
    errors(
      'struct({ a: u8, crc: checksum(u32be, crc32, { from: "first" }) }).decode(data);',
      'struct({ a: u8, crc: checksum(u32be, crc32, { from: "a", to: "last" }) }).decode(data);',
    ),
  ).toMatchInlineSnapshot(`
    "data
      Argument of type 'Uint8Array<ArrayBuffer>' is not assignable to parameter of type '"The checksum covers first, which is no field of its struct: name a sibling"'.
    data
      Argument of type 'Uint8Array<ArrayBuffer>' is not assignable to parameter of type '"The checksum covers last, which is no field of its struct: name a sibling"'."
  `);
});

it("gives both numbers when bits don't fill their container", () => {
  expect(
    errors("bitfield(u16, { a: 7, b: 8 });", "bitfield(u8, { a: 8, b: flag });"),
  ).toMatchInlineSnapshot(`
    "{ a: 7, b: 8 }
      Argument of type '{ a: number; b: number; }' is not assignable to parameter of type '"The members take 15 bits, but the container has 16: change a width or add padBits"'.
    { a: 8, b: flag }
      Argument of type '{ a: number; b: Bits<1, boolean, boolean, "bool", "required">; }' is not assignable to parameter of type '"The members take 9 bits, but the container has 8: change a width or add padBits"'."
  `);
});

it("says that a bitfield's container must be unsigned", () => {
  expect(errors("bitfield(i8, { a: 8 });")).toContain("container must be an unsigned integer");
});

it("gives the path of a signed member under a profile", () => {
  expect(
    errors(
      'profile({ name: "Plain", forbid: ["signed"] }).struct({ bits: bitfield(u8, { a: 4, step: signedBits(4) }) });',
    ),
  ).toMatchInlineSnapshot(`
    "bits
      Type 'Bitfield<Uint<8>, { readonly a: 4; readonly step: IntegerBits<4, "signed">; }>' is not assignable to type '"Plain does not support signed fields: bits.step"'."
  `);
});
