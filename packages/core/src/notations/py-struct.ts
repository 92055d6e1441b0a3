import { schemaError, show } from "../engine/fault.ts";
import { nativeOrder } from "../engine/memory.ts";
import type { ByteOrder } from "../engine/options.ts";
import { i64, u64 } from "../kinds/big-integer.ts";
import { looseBool } from "../kinds/bool.ts";
import { bytes } from "../kinds/bytes.ts";
import { f16, f32, f64 } from "../kinds/float.ts";
import { i8, i16, i32, u8, u16, u32 } from "../kinds/integer.ts";
import { withOrder } from "../kinds/order.ts";
import { padding } from "../kinds/padding.ts";
import { tuple } from "../kinds/tuple.ts";
import type { AnyCodec } from "../types/facts.ts";
import type { InferFrom } from "../types/gate.ts";
import type { CheckedFormat, PyStruct } from "../types/py-struct.ts";

/** Each item is a part of the definition, so a short format must not ask for billions of them. */
const MAX_ITEMS = 65536;

/** A count and the character after it. Python takes only ASCII white space between runs. */
const RUN = /(?![ \t-\r])(?=.)(\d*)(.?)/gsu;

function orderOf(prefix: string | undefined): ByteOrder {
  if (prefix === "<") return "little";
  if (prefix === ">" || prefix === "!") return "big";
  if (prefix === "=") return nativeOrder;
  throw schemaError(
    "a format must start with <, >, ! or =: for native alignment (@ or no prefix) use cStruct",
  );
}

function itemsOf(body: string): AnyCodec[] {
  const repeatable: Record<string, AnyCodec> = {
    c: bytes(1),
    "?": looseBool,
    b: i8,
    B: u8,
    h: i16,
    H: u16,
    i: i32,
    I: u32,
    l: i32,
    L: u32,
    q: i64,
    Q: u64,
    e: f16,
    f: f32,
    d: f64,
  };
  const items: AnyCodec[] = [];
  for (const [, digits, code = ""] of body.matchAll(RUN)) {
    const count = digits ? Number(digits) : 1;
    const item = repeatable[code];
    if (code === "x") items.push(padding(count));
    else if (code === "s") items.push(bytes(count));
    else if (item) {
      if (items.length + count > MAX_ITEMS) {
        throw schemaError(`the format has more than ${MAX_ITEMS} items: use array or typedArray`);
      }
      for (let index = 0; index < count; index++) items.push(item);
    } else if (digits && !code.trim()) {
      throw schemaError(
        `the count ${digits} has no code: put one straight after it, as in ${digits}s`,
      );
    } else {
      throw schemaError(
        `the format has no code ${code}: use one of x c b B ? h H i I l L q Q e f d s`,
      );
    }
  }
  return items;
}

/**
 * The tuple that a format string of Python's `struct` module describes, with its types and its
 * literal size. The format must start with `<`, `>`, `!` or `=`.
 *
 * @example
 * pyStruct("<IH4s"); // [number, number, Bytes<4>], 10 bytes
 */
export function pyStruct<Format extends string>(
  format: NoInfer<CheckedFormat<Format>> | InferFrom<Format, Format>,
): PyStruct<Format>;
export function pyStruct(format: unknown): AnyCodec {
  if (typeof format !== "string") {
    throw schemaError(`a format must be a string, got ${show(format)}`);
  }
  const order = orderOf(format[0]);
  return withOrder(tuple(itemsOf(format.slice(1))), order);
}
