import { foreignFault } from "../engine/fault.ts";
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

/** Takes step `depth` of a path that starts at the struct's own field, and names a getter that throws. */
function pick(object: object, path: readonly string[], depth: number): unknown {
  const key = path[depth] as string;
  try {
    return getField(object as Plain, key, isInherited(key));
  } catch (thrown) {
    const fault = foreignFault(thrown);
    fault.path.push(...path.slice(1, depth + 1));
    throw fault;
  }
}

/** The target's value within the value of the struct's own field. */
export function memberOf(value: unknown, { path }: Target): unknown {
  let member = value;
  for (let depth = 1; depth < path.length; depth++) {
    if (typeof member !== "object" || member === null) return undefined;
    member = pick(member, path, depth);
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
  path: readonly string[],
): unknown {
  if (!branch?.children.size) return branch?.target ? slots[branch.target.slot]?.value : value;
  const source = value === undefined ? {} : value;
  if (typeof source !== "object" || source === null) return value;
  const copy: Plain = {};
  for (const key of branch.keys) {
    const below = [...path, key];
    const member = pick(source, below, path.length);
    setField(
      copy,
      key,
      isInherited(key),
      substitute(branch.children.get(key), member, slots, below),
    );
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
