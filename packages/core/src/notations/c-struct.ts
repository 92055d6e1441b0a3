import { codecOf, nodeOf } from "../codec.ts";
import { schemaError, show } from "../engine/fault.ts";
import type { Field } from "../engine/shape.ts";
import { padding } from "../kinds/padding.ts";
import { parseFields, structNode } from "../kinds/struct.ts";
import type { CStructOf, FixedFields, Pack } from "../types/c-struct.ts";
import type { AnyCodec } from "../types/facts.ts";
import type { InferFrom } from "../types/gate.ts";
import type { Entries, Fields } from "../types/struct.ts";
import { alignmentOf } from "./alignment.ts";

/** Options for `cStruct`. */
export interface CStructOptions<Cap extends Pack = Pack> {
  /** Caps the alignment of each member, as `#pragma pack` does. 1 leaves no padding. */
  readonly pack?: Cap;
}

function layOut(members: readonly Field[], pack: number): [fields: Field[], alignment: number] {
  const names = new Set(members.map(({ key }) => key));
  const fields: Field[] = [];
  let offset = 0;
  let widest = 1;

  const padTo = (alignment: number): void => {
    const gap = (alignment - (offset % alignment)) % alignment;
    if (!gap) return;
    let key = `padding@${offset}`;
    while (names.has(key)) key += "'";
    fields.push({ key, node: nodeOf(padding(gap)) });
    offset += gap;
  };

  for (const member of members) {
    const { key, node } = member;
    if (node.size === undefined) {
      throw schemaError(
        "a C struct's members must have a fixed size: give this one a fixed length",
        [key],
      );
    }
    const alignment = Math.min(alignmentOf(node), pack);
    padTo(alignment);
    fields.push(member);
    offset += node.size;
    widest = Math.max(widest, alignment);
  }
  padTo(widest);
  return [fields, widest];
}

/**
 * A struct with the alignment and tail padding that C gives it on 64-bit System V. Given as
 * entries, its size and offsets are always literal types.
 *
 * @example
 * cStruct({ tag: u8, value: f64 }); // 16 bytes
 * cStruct([["a", u8], ["b", u32], ["c", u8]], { pack: 2 }); // 8 bytes
 */
export function cStruct<
  F extends Fields | Entries<Name>,
  Cap extends Pack = 16,
  Name extends string = string,
>(
  fields: NoInfer<FixedFields<F>> | InferFrom<F, F>,
  options?: CStructOptions<Cap>,
): CStructOf<F, NoInfer<Cap>>;
export function cStruct(fields: unknown, options?: CStructOptions): AnyCodec {
  const pack = options?.pack ?? 16;
  if (![1, 2, 4, 8, 16].includes(pack)) {
    throw schemaError(`pack must be 1, 2, 4, 8 or 16, got ${show(pack)}`);
  }
  const [members, codecs] = parseFields(fields);
  return codecOf(structNode(...layOut(members, pack)), () => codecs);
}
