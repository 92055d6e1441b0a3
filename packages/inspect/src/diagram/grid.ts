import { countOf } from "@bytefit/core/protocol";
import type { Slot } from "../outline.ts";
import { printable } from "../text.ts";

export const ROW_BITS = 32;
/** A field with more whole rows than this is drawn with one. */
const MAX_WHOLE_ROWS = 2;

/** A field in the picture. */
export interface Box {
  readonly name: string;
  /** Its path, type and size. */
  readonly description: string;
  /** `undefined` where the size varies. */
  readonly bits: number | undefined;
}

/** The part of a box that lies in one row. */
export interface Segment {
  readonly box: Box;
  readonly from: number;
  readonly to: number;
  /** Whether it is not drawn to scale. */
  readonly isElastic: boolean;
  /** Set on the one segment that names the box. */
  label?: string;
}

export type Row = Segment[];

function boxOf(slot: Slot, bits: number | undefined): Box {
  const { name, path, type } = slot;
  const size = slot.bits ? countOf(slot.bits.length, "bit") : bits ? countOf(bits / 8) : "variable";
  const description = `${path && `${path}: `}${type}, ${size}`;
  const fallback = slot.arrangement === "choice" ? "value" : type;
  return { name: printable(name || fallback), description: printable(description), bits };
}

/** A little-endian container has its low byte first, which cuts members that span bytes apart. */
function swappedBoxes({ min: size, parts }: Slot): Box[] {
  return Array.from({ length: size }, (_, index) => 8 * (size - 1 - index)).flatMap((first) =>
    parts.flatMap((member) => {
      const { offset, length } = member.bits as NonNullable<Slot["bits"]>;
      const from = Math.max(offset, first);
      const to = Math.min(offset + length, first + 8);
      if (from >= to) return [];
      const end = offset + length;
      const range = to - from === length ? "" : `[${end - from - 1}:${end - to}]`;
      return boxOf({ ...member, name: member.name + range }, to - from);
    }),
  );
}

function boxesOf(slot: Slot): Box[] {
  const { arrangement, parts, min, max } = slot;
  if (!max) return [];
  if (arrangement === "bits" && min) {
    if (slot.order === "little") return swappedBoxes(slot);
    return parts.map((member) => boxOf(member, member.bits?.length));
  }
  const mayBeAbsent = min < parts.reduce((sum, part) => sum + part.min, 0);
  const fixedRegion = min === max && parts.some((part) => part.min !== part.max);
  if (arrangement === "sequence" && parts.length && !mayBeAbsent && !fixedRegion) {
    return parts.flatMap(boxesOf);
  }
  return [boxOf(slot, min === max ? 8 * min : undefined)];
}

/** Lays a definition out in rows of 32 bits. A field of variable size ends its row. */
export function gridOf(root: Slot): Row[] {
  const rows: Row[] = [];
  let column = 0;

  function place(box: Box, bits: number, isElastic: boolean): Segment {
    if (!column) rows.push([]);
    const segment = { box, from: column, to: column + bits, isElastic };
    rows.at(-1)?.push(segment);
    column = segment.to % ROW_BITS;
    return segment;
  }

  for (const box of boxesOf(root)) {
    if (box.bits === undefined) {
      place(box, ROW_BITS - column, true).label = `${box.name} ...`;
      continue;
    }
    const head = column && Math.min(box.bits, ROW_BITS - column);
    const wholeRows = Math.floor((box.bits - head) / ROW_BITS);
    const tail = (box.bits - head) % ROW_BITS;
    const isFolded = wholeRows > MAX_WHOLE_ROWS;
    const widths = [head, ...Array<number>(isFolded ? 1 : wholeRows).fill(ROW_BITS), tail];
    const segments = widths
      .filter(Boolean)
      .map((bits) => place(box, bits, isFolded && bits === ROW_BITS));
    const roomiest = segments.reduce((a, b) => (b.to - b.from > a.to - a.from ? b : a));
    const size = box.bits % 8 ? countOf(box.bits, "bit") : countOf(box.bits / 8);
    roomiest.label = isFolded ? `${box.name} (${size})` : box.name;
    // A piece that does not touch the named one would otherwise look like a field with no name.
    const [first, second] = segments;
    if (first && second && !segments[2] && second.to <= first.from) {
      first.label = box.name;
      second.label = `${box.name} (cont.)`;
    }
  }
  return rows;
}

export function boxAt(row: Row | undefined, bit: number): Box | undefined {
  return row?.find(({ from, to }) => from <= bit && bit < to)?.box;
}
