import type { Generator } from "../engine/generator.ts";
import {
  fieldSource,
  getField,
  isInherited,
  isStructSource,
  literalSource,
  type Plain,
  setField,
} from "../engine/objects.ts";
import type { Slot, Target } from "./contract.ts";
import type { Branch } from "./plan.ts";

// Getting at, and replacing, the referenced members of a field's value.

/** The target's value within the value of the struct's own field. */
export function memberOf(value: unknown, { path }: Target): unknown {
  let member = value;
  for (let depth = 1; depth < path.length; depth++) {
    if (typeof member !== "object" || member === null) return undefined;
    const key = path[depth] as string;
    member = getField(member as Plain, key, isInherited(key));
  }
  return member;
}

/** Emits {@link memberOf}. Where a step is no object it throws, which means "not fine". */
export function emitMemberOf(code: Generator, value: string, { path }: Target): string {
  return path
    .slice(1)
    .reduce(
      (object, key) => code.local(`${object}===undefined?${object}:${fieldSource(object, key)}`),
      code.local(value),
    );
}

/** A copy of `value` in which each referenced member is what its slot holds. */
export function substitute(
  branch: Branch | undefined,
  value: unknown,
  slots: readonly Slot[],
): unknown {
  if (!branch?.children.size) return branch?.target ? slots[branch.target.slot]?.value : value;
  const source = value === undefined ? {} : value;
  if (typeof source !== "object" || source === null) return value;
  const copy: Plain = {};
  for (const key of branch.keys) {
    const inherited = isInherited(key);
    const member = getField(source as Plain, key, inherited);
    setField(copy, key, inherited, substitute(branch.children.get(key), member, slots));
  }
  return copy;
}

/** Emits {@link substitute}. The copy never escapes, so an optimiser need not allocate it. */
export function emitSubstitute(
  code: Generator,
  branch: Branch | undefined,
  value: string,
  slots: readonly string[],
): string {
  if (!branch?.children.size) return branch?.target ? (slots[branch.target.slot] as string) : value;
  const source = code.local(`${value}===undefined?${code.use(NOTHING)}:${value}`);
  code.require(isStructSource(source));
  const members = branch.keys.map((key) => {
    const member = code.local(fieldSource(source, key));
    return [key, emitSubstitute(code, branch.children.get(key), member, slots)] as const;
  });
  return code.local(literalSource(members));
}

const NOTHING = {};
