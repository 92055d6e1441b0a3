import { defineCodec } from "../codec.ts";
import { expected } from "../engine/fault.ts";
import { classOf, copyOf, viewOf } from "../engine/memory.ts";
import { BORROWS } from "../engine/node.ts";
import type { Bytes, CodecOf, OwnedBytes } from "../types/codec.ts";
import type { Leaf, NotStruct } from "../types/facts.ts";
import type {
  CheckedLength,
  LengthOptions,
  LengthSpec,
  NeedsOf,
  OneByte,
  Repeated,
  TraitsOf,
} from "../types/length.ts";
import { parseLength, repeatBounds } from "./length.ts";

/** `L` bytes, as they are. */
export type Binary<L, Max extends number = never, Borrow = false> = CodecOf<
  BinaryFacts<L, Max, Borrow>
>;

export interface BinaryFacts<L, Max extends number, Borrow>
  extends Repeated<L, Max, OneByte>,
    Leaf<BinaryValue<L, Borrow>, Uint8Array, TraitsOf<L>, NeedsOf<L>>,
    NotStruct<"bytes"> {}

/** A borrowed view may be over any kind of buffer, which `Bytes` rules out. */
type BinaryValue<L, Borrow> = true extends Borrow
  ? L extends number
    ? Uint8Array & { readonly length: L }
    : Uint8Array
  : L extends number
    ? Bytes<L>
    : OwnedBytes;

/** Options for `bytes`. */
export interface BytesOptions<Max extends number, Borrow extends boolean>
  extends LengthOptions<Max> {
  /** Decode to a view of the input rather than to a copy. */
  readonly borrow?: Borrow;
}

function isBytes(value: unknown): value is Uint8Array {
  return (
    value instanceof Uint8Array || (ArrayBuffer.isView(value) && classOf(value) === "Uint8Array")
  );
}

/** A detached array has length 0 and would pass for an empty one, but `set` refuses it. */
function put(target: Uint8Array, start: number, source: Uint8Array, count: number): void {
  if (source.length !== count) throw expected("bytes that keep their length", source);
  target.set(source, start);
}

/**
 * Bytes as they are. Decoding copies them unless `borrow` is set.
 *
 * @example
 * bytes(32);                     // Bytes<32>
 * bytes(u16);                    // behind their length
 * bytes(rest, { borrow: true }); // a view of the input's end
 */
export function bytes<
  L extends LengthSpec,
  Max extends number = never,
  Borrow extends boolean = false,
>(length: CheckedLength<L>, options?: BytesOptions<Max, Borrow>): Binary<L, Max, Borrow> {
  const count = parseLength(length, options?.max);
  const extract = options?.borrow ? viewOf : copyOf;
  return defineCodec({
    ...repeatBounds(count),
    shape: { kind: "bytes", length: count },
    parts: count.parts,
    traits: count.traits | (options?.borrow ? BORROWS : 0),
    read(input) {
      const total = count.check(count.read(input));
      return extract(input.bytes, input.take(total), total);
    },
    write(output, value) {
      if (!isBytes(value)) throw expected("a Uint8Array", value);
      const total = value.length;
      count.write(output, total);
      const start = output.take(total);
      put(output.bytes, start, value, total);
      count.close(output);
    },
    emitRead(code) {
      const total = count.emitByteCount(code);
      const value = code.local(`${code.use(extract)}(b,p,${total})`);
      code.line(`p+=${total};`);
      return value;
    },
    emitWrite(code, value) {
      code.require(`${value} instanceof Uint8Array||${code.use(isBytes)}(${value})`);
      const total = code.local(`${value}.length`);
      count.emitWrite(code, total);
      code.need(total);
      code.line(`${code.use(put)}(b,p,${value},${total});p+=${total};`);
      count.emitClose(code);
    },
  });
}
