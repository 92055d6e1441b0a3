import { type FieldType, fieldSizes, type Message, protocol } from "../protocol.ts";

/** How one library spells a module that defines, decodes and encodes messages. */
interface Dialect {
  imports: string;
  define(fields: Message): string;
  /** Only bytefit computes sizes, so only it has one to be held to. */
  holdToSize?(size: number): string;
}

const list = (fields: Message, spell: (name: string, type: FieldType) => string) =>
  fields.map(([name, type]) => spell(name, type)).join(", ");

const dialects = {
  bytefit: {
    imports: `import { type FixedSize, f32, f64, i32, le, struct, u8, u16, u32, u64, union } from "bytefit";`,
    define: (fields) => `le(struct({ ${list(fields, (name, type) => `${name}: ${type}`)} }))`,
    holdToSize: (size) => ` satisfies FixedSize<${size}>`,
  },
  "@solana/codecs": {
    imports: `import * as S from "@solana/codecs";`,
    define: (fields) =>
      `S.getStructCodec([${list(fields, (name, type) => `["${name}", S.get${type.toUpperCase()}Codec()]`)}])`,
  },
  "micro-packed": {
    imports: `import * as P from "micro-packed";`,
    define: (fields) =>
      `P.struct({ ${list(fields, (name, type) => `${name}: P.${type.toUpperCase()}${type === "u8" ? "" : "LE"}`)} })`,
  },
} satisfies Record<string, Dialect>;

export type Library = keyof typeof dialects;
export const libraries = Object.keys(dialects) as Library[];

/** A module in which each message is defined, decoded and encoded. */
export function messagesProgram(library: Library, messages: number, fields: number): string {
  const { imports, define, holdToSize }: Dialect = dialects[library];
  const statements = protocol(messages, fields).flatMap((message, n) => {
    const size = message.reduce((sum, [, type]) => sum + fieldSizes[type], 0);
    const value = list(message, (name, type) => `${name}: ${type === "u64" ? "1n" : "1"}`);
    return [
      `export const M${n} = ${define(message)}${holdToSize?.(size) ?? ""};`,
      `export const read${n}: number | bigint = M${n}.decode(input).${message[0]?.[0]};`,
      `export const written${n} = M${n}.encode({ ${value} });`,
    ];
  });
  return [imports, "declare const input: Uint8Array;", ...statements].join("\n");
}

/** The same in bytefit, and then a union of all the messages, narrowed to each. */
export function unionProgram(messages: number): string {
  const all = protocol(messages, 12);
  return `${messagesProgram("bytefit", messages, 12)}
    export const Any = union(u8, { ${all.map((_, n) => `m${n}: [${n}, M${n}]`).join(", ")} });
    export const again = Any.encode(Any.decode(input));
    export function first(): number | bigint {
      const message = Any.decode(input);
      switch (message.kind) {
        ${all.map((fields, n) => `case "m${n}": return message.value.${fields[0]?.[0]};`).join("\n")}
      }
    }`;
}
