import type { CodecNode } from "../engine/node.ts";
import type { ByteOrder } from "../engine/options.ts";
import type { BitMember } from "../engine/shape.ts";
import { type BitRun, MAX_NUMBER_BITS, type Raw } from "../kinds/bits.ts";
import { type Access, failure, load, store } from "./place.ts";

/** One member of a bitfield. A write keeps every other bit, padding included. */
export function bitsAccess(
  container: CodecNode,
  order: ByteOrder | undefined,
  member: BitMember,
): Access {
  const { shape, minSize: size } = container;
  if (shape.kind === "order") return bitsAccess(shape.inner, shape.order, member);

  const { bits, shift, run } = member as BitMember & { readonly run: BitRun };
  const unit = 2 ** shift;
  const modulus = 2 ** bits;
  const low = shift >> 3;
  const high = (shift + bits + 7) >> 3;
  const [from, to] = order === "big" ? [size - high, size - low] : [low, high];

  const extract = (word: Raw): Raw => {
    if (typeof word === "number") return Math.floor(word / unit) % modulus;
    const raw = BigInt.asUintN(bits, word >> BigInt(shift));
    return bits > MAX_NUMBER_BITS ? raw : Number(raw);
  };
  const replace = (word: Raw, raw: Raw): Raw =>
    typeof word === "number"
      ? word + (Number(raw) - Number(extract(word))) * unit
      : word + ((BigInt(raw) - BigInt(extract(word))) << BigInt(shift));

  return {
    live: false,
    get(place, at, key) {
      const word = load(container, order, place, at, key) as Raw;
      try {
        return run.fromRaw(extract(word));
      } catch (thrown) {
        throw failure(thrown, place, key, at);
      }
    },
    set(place, at, key, value) {
      let raw: Raw;
      try {
        raw = run.toRaw(value);
      } catch (thrown) {
        throw failure(thrown, place, key, at);
      }
      const word = load(container, order, place, at, key) as Raw;
      store(container, order, place, at, key, replace(word, raw), from, to);
    },
  };
}
