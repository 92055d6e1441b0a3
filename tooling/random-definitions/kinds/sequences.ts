import { repeat } from "../choices.ts";
import { type Draft, inside, type Site } from "../draft.ts";
import { call, named, options, Term } from "../term.ts";
import { byteCount, cap, length } from "./lengths.ts";
import { floatNamed, integerNamed } from "./numbers.ts";

export function bytes(site: Site): Draft {
  const count = length(site, byteCount(site));
  const borrow = site.choose.among([undefined, undefined, true]);
  return {
    term: call("bytes", count.spec, options({ max: count.max, borrow })),
    longest: count.overhead + count.most,
    draw(drawing) {
      const size = count.draw(drawing);
      const first = drawing.choose.between(0, 255);
      return Uint8Array.from(repeat(size, (index) => first + 37 * index));
    },
  };
}

export function array(site: Site): Draft {
  const item = inside(site, { ends: undefined, certain: 0 });
  const mayBeEmpty = item.term.codec.minSize === 0;
  site.notes.interpreted ||= mayBeEmpty;
  const units = item.longest <= 8 && !mayBeEmpty ? site.choose.among([3, 20]) : 3;
  const count = length(mayBeEmpty ? { ...site, ends: undefined } : site, units);
  return {
    term: call("array", item.term, count.spec, options({ max: count.max })),
    longest: count.overhead + count.most * item.longest,
    draw: (drawing) => repeat(count.draw(drawing), () => item.draw(drawing)),
  };
}

/** An array with a terminator. Each item leads with a byte that no terminator starts with. */
export function terminated(site: Site): Draft {
  const inner = inside(site, { ends: undefined, certain: 0 });
  const item = call("tuple", [named("bool"), inner.term]);
  const [codec, mark] = site.choose.among([
    ["u8", 0xff],
    ["u16", 0xfffe],
    ["vlq", 300],
  ] as const);
  return {
    term: call("array", item, call("until", named(codec), mark), options({ max: cap(site, 3) })),
    longest: 2 + 3 * (1 + inner.longest),
    draw: (drawing) =>
      repeat(drawing.choose.between(0, 3), () => [drawing.choose.oneIn(2), inner.draw(drawing)]),
  };
}

/** A list in which each item leads with whether it is the last. */
export function repeatUntil(site: Site): Draft {
  const inner = inside(site, { ends: undefined, structs: [], certain: 0 });
  const item = call("tuple", [named("bool"), inner.term]);
  const isLast = new Term("(item) => item[0]", (given: unknown[]) => given[0]);
  return {
    term: call("repeatUntil", item, isLast),
    longest: 3 * (1 + inner.longest),
    draw(drawing) {
      const count = drawing.choose.between(1, 3);
      return repeat(count, (index) => [index === count - 1, inner.draw(drawing)]);
    },
  };
}

const TYPED_ARRAYS = [
  [integerNamed("u8"), Uint8Array],
  [integerNamed("i8"), Int8Array],
  [integerNamed("u16"), Uint16Array],
  [integerNamed("i16le"), Int16Array],
  [integerNamed("u32be"), Uint32Array],
  [integerNamed("i32"), Int32Array],
  [integerNamed("u64"), BigUint64Array],
  [integerNamed("i64"), BigInt64Array],
  [floatNamed("f32"), Float32Array],
  [floatNamed("f64"), Float64Array],
] as const;

export function typedArray(site: Site): Draft {
  const [item, type] = site.choose.among(TYPED_ARRAYS);
  const count = length(site, site.choose.among([3, 20]));
  return {
    term: call("typedArray", item.term, count.spec, options({ max: count.max })),
    longest: count.overhead + count.most * item.longest,
    draw(drawing) {
      const items = repeat(count.draw(drawing), () => item.draw({ ...drawing, decoded: true }));
      return Reflect.construct(type, [items]);
    },
  };
}
