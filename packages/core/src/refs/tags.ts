import type { CodecError } from "../codec-error.ts";
import { show } from "../engine/fault.ts";
import { canonicalTag } from "../engine/match.ts";
import { type CodecNode, OPAQUE } from "../engine/node.ts";
import { rehearse } from "../engine/rehearse.ts";
import type { Tag } from "../engine/shape.ts";

/**
 * Why decoding `holder` can never give `tag`, if that is known. `bits` is the width of a bitfield's
 * member, whose node can't be run.
 */
export function whyNeverHeld(
  holder: CodecNode,
  bits: number | undefined,
  tag: Tag,
): string | undefined {
  if (holder.refs.length || holder.traits & OPAQUE) return undefined;
  if (bits && !fitsRun(holder, bits, tag))
    return `the tag ${show(tag)} is not a value of that member`;
  try {
    const found = canonicalTag(
      bits ? (holder.settle?.(tag) ?? tag) : rehearse(holder, tag, "the tag"),
    );
    return found === tag ? undefined : `the tag ${show(tag)} is read back as ${show(found)}`;
  } catch (error) {
    return (error as CodecError).reason;
  }
}

function fitsRun({ shape }: CodecNode, bits: number, tag: Tag): boolean {
  if (typeof tag === "string") return shape.kind === "enumBits" && shape.members.has(tag);
  if (shape.kind === "integer") return tag >= shape.min && tag <= shape.max;
  return shape.kind === "enumBits" && shape.open && tag >= 0 && tag < 2 ** bits;
}
