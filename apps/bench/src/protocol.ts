import { pick, seeded, times } from "./random.ts";

export const fieldSizes = { u8: 1, u16: 2, u32: 4, i32: 4, u64: 8, f32: 4, f64: 8 } as const;
export type FieldType = keyof typeof fieldSizes;
export type Message = [name: string, type: FieldType][];

const stems = "id price time flags count length nonce version offset kind rate zone".split(" ");

/** A large made-up protocol. No two fields share a name, so no cache can answer for a message. */
export function protocol(messages: number, fields: number): Message[] {
  const random = seeded(1);
  const types = Object.keys(fieldSizes) as FieldType[];
  return times(messages, (message) =>
    times(fields, (field) => [
      `${stems[field % stems.length]}${message * fields + field}`,
      pick(random, types),
    ]),
  );
}
