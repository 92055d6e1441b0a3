import { defineCodec, nodeOf } from "../codec.ts";
import { Fault, schemaError, show } from "../engine/fault.ts";
import type { Generator } from "../engine/generator.ts";
import { canonicalTag, emitMatch, isTag } from "../engine/match.ts";
import { boundsOf } from "../engine/node.ts";
import { membersOf } from "../engine/objects.ts";
import { rehearse } from "../engine/rehearse.ts";
import type { Tag } from "../engine/shape.ts";
import type { CodecOf, Infer, Input } from "../types/codec.ts";
import type { AnyCodec, Containing, NotStruct, SizedLike } from "../types/facts.ts";
import type { CodecFor } from "../types/length.ts";

/** One of `Names`, stored as an `Inner`. If `Open`, any other value of `Inner` too. */
export type Enum<Inner extends AnyCodec, Names extends string, Open = false> = CodecOf<
  EnumFacts<Inner, Names, Open>
>;

export interface EnumFacts<Inner extends AnyCodec, Names extends string, Open>
  extends SizedLike<Inner>,
    Containing<Inner>,
    NotStruct<"enum"> {
  readonly value: Names | (Open extends true ? KeepNames<Infer<Inner>> : never);
  readonly input: Names | (Open extends true ? KeepNames<Input<Inner>> : never);
}

/** A plain `string` would swallow the names, and an editor could no longer offer them. */
type KeepNames<Raw> = string extends Raw ? string & {} : Raw;

/** Names and their values: an object, or a TypeScript `enum`. */
export interface EnumMembers {
  readonly [name: string]: Tag;
}

/** The keys as strings, without the reverse mapping of a TypeScript `enum`. */
export type NamesOf<Members> = keyof Members extends infer Key
  ? Key extends string
    ? Key
    : Key extends number
      ? number extends Key
        ? never
        : `${Key}`
      : never
  : never;

/** Options for `enumOf` and `enumBits`. */
export interface EnumOptions<Open extends boolean> {
  /** Keep values that have no name, instead of refusing them. */
  readonly open?: Open;
}

/** Translates between names and stored values, in both engines. */
export interface EnumTable {
  readonly members: ReadonlyMap<string, Tag>;
  readonly open: boolean;
  toName(raw: unknown): unknown;
  toRaw(name: unknown): unknown;
  /** What decoding gives for a name or, if open, a raw value. */
  settle(value: unknown): unknown;
  emitToName(code: Generator, raw: string): string;
  emitToRaw(code: Generator, name: string): string;
}

/** `stored` checks a member's value and gives it as decoding will. */
export function enumTable(
  given: unknown,
  open: boolean,
  stored: (value: Tag, role: string) => unknown,
): EnumTable {
  const entries = membersOf(given, "an enum's members");
  const lookUp = new Map(entries);
  const members = new Map<string, Tag>();
  const names = new Map<unknown, string>();
  for (const [name, value] of entries) {
    // A numeric TypeScript enum also maps each number back to its name.
    const forward = typeof value === "string" ? lookUp.get(value) : undefined;
    if (typeof forward === "number" && String(forward) === name) continue;
    if (!isTag(value))
      throw schemaError(`${name} must be an integer or a string, got ${show(value)}`);
    const raw = canonicalTag(stored(value, `the value of ${name}`)) as Tag;
    members.set(name, raw);
    if (!names.has(raw)) names.set(raw, name);
  }
  const textual = [...members.values()].some((raw) => typeof raw === "string");

  function toName(raw: unknown): unknown {
    const name = names.get(canonicalTag(raw));
    if (name !== undefined) return name;
    // An unknown string that spells a name would encode as that member.
    if (open && !members.has(raw as string)) return raw;
    throw new Fault("invalid-value", `unknown enum value ${show(raw)}`);
  }

  function toRaw(name: unknown): unknown {
    const raw = members.get(name as string);
    if (raw !== undefined) return raw;
    if (open && (textual || typeof name !== "string")) return name;
    throw new Fault(
      "invalid-value",
      `expected ${listNames([...members.keys()])}, got ${show(name)}`,
    );
  }

  function emitMap(
    code: Generator,
    from: string,
    map: Map<unknown, unknown>,
    rest: unknown,
  ): string {
    const result = code.local();
    const values = [...map.values()];
    emitMatch(
      code,
      from,
      [...map.keys()] as Tag[],
      (index) => code.line(`${result}=${code.use(values[index])};`),
      () => (open ? code.line(`${result}=${code.use(rest)}(${from});`) : code.require("false")),
    );
    return result;
  }

  return {
    members,
    open,
    toName,
    toRaw,
    settle: (value) => names.get(members.get(value as string) ?? canonicalTag(value)) ?? value,
    emitToName: (code, raw) => emitMap(code, raw, names, toName),
    emitToRaw: (code, name) => emitMap(code, name, members, toRaw),
  };
}

/** Lists the first few choices, for a message. */
export function listNames(names: readonly string[]): string {
  return `one of ${names.slice(0, 8).map(show).join(", ")}${names.length > 8 ? ", …" : ""}`;
}

/**
 * Names for the values of `codec`. Of two names for one value, decoding gives the first.
 *
 * @example
 * enumOf(u8, { tcp: 6, udp: 17 });                 // "tcp" | "udp"
 * enumOf(u8, { tcp: 6, udp: 17 }, { open: true }); // "tcp" | "udp" | number
 */
export function enumOf<
  Inner extends CodecFor<Tag>,
  Members extends EnumMembers,
  Open extends boolean = false,
>(
  codec: Inner,
  members: Members,
  options?: EnumOptions<Open>,
): Enum<Inner, NamesOf<Members>, Open> {
  const inner = nodeOf(codec);
  const table = enumTable(members, !!options?.open, (value, role) => rehearse(inner, value, role));
  return defineCodec({
    ...boundsOf(inner),
    shape: { kind: "enum", inner, members: table.members, open: table.open },
    parts: [{ node: inner }],
    settle: (value) => table.settle(inner.settle?.(value) ?? value),
    read: (input) => table.toName(inner.read(input)),
    write: (output, value) => inner.write(output, table.toRaw(value)),
    emitRead: (code) => table.emitToName(code, code.read(inner)),
    emitWrite: (code, value) => code.write(inner, table.emitToRaw(code, value)),
  });
}
