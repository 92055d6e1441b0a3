// Codecs made through `import` and through `require` are of the same types.
import * as imported from "bytefit";
import { StreamDecoder } from "bytefit/stream";
import { expectTypeOf } from "expect-type";
import required from "./required.cjs";

const Inner = required.struct({ x: required.u16, y: imported.i8 });
const Outer = imported.be(imported.struct({ id: imported.u8, inner: Inner }));
Outer satisfies imported.FixedSize<4>;
Outer satisfies required.FixedSize<4>;
expectTypeOf<imported.Infer<typeof Outer>>().toEqualTypeOf<{
  id: number;
  inner: { x: number; y: number };
}>();

const List = required.le(
  required.struct({
    count: imported.u8,
    items: required.array(Inner, imported.ref("count")),
    tail: imported.bytes(required.rest),
  }),
);
expectTypeOf(List.decode(new Uint8Array(1)).items).toEqualTypeOf<{ x: number; y: number }[]>();
imported.bitfield(required.u8, { on: required.flag, level: 7 }) satisfies imported.FixedSize<1>;

const value = { id: 1, inner: { x: 2, y: 3 } };
new required.StackWriter(4).write(Outer, value);
new imported.HeapWriter({ order: "big" }).write(Inner, value.inner);
expectTypeOf(new required.Reader(Outer.encode(value)).read(Outer)).toEqualTypeOf(value);
new StreamDecoder(List);

const result = List.safeDecode(new Uint8Array(0));
if (!result.ok) result.error satisfies imported.CodecError;

// @ts-expect-error: no byte order
imported.struct({ inner: Inner }).encode({ inner: value.inner });
// @ts-expect-error: does not fit
new required.StackWriter(3).write(Outer, value);
// @ts-expect-error: a forbidden field
imported.profile({ name: "Unsigned", forbid: ["signed"] }).struct({ inner: Inner });
