import type { Generator } from "./generator.ts";
import type { Tag } from "./shape.ts";

/** Up to this many comparisons in a row are faster than a `Map`. */
const MAX_CHAIN = 32;

/** A bigint that a number can hold becomes that number, so that `1` and `1n` are one tag. */
export function canonicalTag(tag: unknown): unknown {
  return typeof tag === "bigint" && Number.isSafeInteger(Number(tag)) ? Number(tag) : tag;
}

export function isTag(tag: unknown): tag is Tag {
  return typeof tag === "string" || typeof tag === "bigint" || Number.isSafeInteger(tag);
}

/** Emits a `switch` over canonical tags, with `emitCase(index)` for each and then `emitDefault`. */
export function emitMatch(
  code: Generator,
  subject: string,
  tags: readonly Tag[],
  emitCase: (index: number) => void,
  emitDefault: () => void = () => code.require("false"),
): void {
  const numeric = tags.every((tag) => typeof tag === "number");
  const direct = numeric || tags.length <= MAX_CHAIN;
  const key = tags.every((tag) => typeof tag === "string")
    ? subject
    : `typeof ${subject}==="bigint"?${code.use(canonicalTag)}(${subject}):${subject}`;
  const indices = (): string => code.use(new Map(tags.map((tag, index) => [tag, index])));
  code.line(`switch(${direct ? key : `${indices()}.get(${key})`}){`);
  tags.forEach((tag, index) => {
    code.line(`case ${numeric ? tag : direct ? code.use(tag) : index}:{`);
    emitCase(index);
    code.line("break}");
  });
  code.line("default:{");
  emitDefault();
  code.line("}}");
}
