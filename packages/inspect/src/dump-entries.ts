import { countOf, formatPath } from "@bytefit/core/protocol";
import type { Explanation } from "./explain.ts";
import { type BitSpan, type ExplainedField, endOf } from "./field.ts";
import { preview } from "./preview.ts";
import { printable } from "./text.ts";

/** One labelled line of a dump, or several if its bytes need them. */
export interface Entry {
  /** The bytes that it shows: none for a heading or a bitfield's member. */
  readonly start: number;
  readonly end: number;
  readonly depth: number;
  readonly label: string;
  readonly value: string;
  /** Bytes that are `"skipped"` are not spelled out. */
  readonly style: "field" | "heading" | "framing" | "skipped";
  readonly bits?: BitSpan & { readonly of: number };
}

function nameOf({ key, role, type }: ExplainedField): string {
  if (key === undefined) return `(${role === "value" ? type : role})`;
  return formatPath([key]);
}

function textOf(field: ExplainedField): string {
  const { role, value, failed, type } = field;
  if (failed || role === "padding" || role === "terminator") return "";
  if (role === "raw") return countOf(field.length);
  if (value === undefined) return "absent";
  const isWhole = typeof value === "bigint" || Number.isInteger(value);
  return isWhole && type.startsWith("checksum")
    ? `0x${(value as number).toString(16)}`
    : preview(value);
}

/** What a heading adds to the fields below it: a list's length, a union's case, a converted value. */
function summaryOf(field: ExplainedField): string {
  const { value } = field;
  if (value === undefined) return "";
  if (Array.isArray(value)) return countOf(value.length, "item");
  const isPlain = value !== null && Object.getPrototypeOf(value) === Object.prototype;
  return isPlain ? caseNameOf(field) : preview(value);
}

function caseNameOf({ value, children }: ExplainedField): string {
  const kind = (value as { kind?: unknown } | undefined)?.kind;
  const isChoice = typeof kind === "string" && !children.some(({ key }) => key === "kind");
  return isChoice ? preview(kind).replace(/^"(\w+)"$/, "$1") : "";
}

/** The lines of a dump, in the order of the wire, which between them account for every byte. */
export function entriesOf(root: Explanation, size: number): Entry[] {
  const entries: Entry[] = [];
  let reached = 0;

  function add(entry: Entry): void {
    if (entry.start > reached) addUndecoded(entry.start);
    entries.push({ ...entry, label: printable(entry.label) });
    reached = Math.max(reached, entry.end);
  }

  function addUndecoded(end: number): void {
    const value = countOf(end - reached);
    add({ start: reached, end, depth: 0, label: "(not decoded)", value, style: "framing" });
  }

  function addLeaf(field: ExplainedField, depth: number, label: string): void {
    const { offset: start, role, bits, length } = field;
    const style = role === "value" ? "field" : "framing";
    const entry = { start, end: endOf(field), depth, label, value: textOf(field), style } as const;
    if (bits) add({ ...entry, end: start, bits: { ...bits, of: 8 * length } });
    else if (role === "folded") {
      const more = `… ${countOf(field.value as number, "more item")}`;
      add({ ...entry, label: more, value: countOf(length), style: "skipped" });
    } else add(field.failed && root.error?.code === "truncated" ? { ...entry, end: size } : entry);
  }

  function visit(field: ExplainedField, depth: number, isCase = false): void {
    const { children, offset } = field;
    const name = nameOf(field);
    if (!children.length) {
      addLeaf(field, depth, name);
      return;
    }
    if (children.every((child) => child.key === undefined && !child.children.length)) {
      const contents = children.filter(({ role }) => role === "value");
      // One value in its framing needs no heading.
      if (contents.length === 1 && contents[0]?.value === field.value) {
        const own = field.key === undefined ? "" : `${name} `;
        for (const child of children) {
          addLeaf(child, depth, child.role === "value" ? name : own + nameOf(child));
        }
        return;
      }
    }
    const hasHeading = (field !== root && !isCase) || summaryOf(field) !== "";
    if (hasHeading) {
      const label = field === root ? `(${field.type.replace(/\(.*/s, "")})` : name;
      add({ start: offset, end: offset, depth, label, value: summaryOf(field), style: "heading" });
    }
    const below = hasHeading ? depth + 1 : depth;
    for (const child of children) {
      if (child.bits) addContainer(child, below);
      // A union's heading names its case, whose fields need no heading of their own.
      visit(child, below, child.key === "value" && !!caseNameOf(field));
    }
  }

  /** A bitfield's bytes go on its heading, if that is the line before. */
  function addContainer(member: ExplainedField, depth: number): void {
    if (endOf(member) <= reached) return;
    const last = entries.at(-1);
    const heading = last?.style === "heading" && last.start === member.offset && entries.pop();
    const line = heading || { depth, label: "(bits)", value: "" };
    add({ ...line, start: member.offset, end: endOf(member), style: "field" });
  }

  visit(root, 0);
  if (reached < size) addUndecoded(size);
  return entries;
}
