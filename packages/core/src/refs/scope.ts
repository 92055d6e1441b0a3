import { Fault, show } from "../engine/fault.ts";
import type { Generator } from "../engine/generator.ts";
import { canonicalTag } from "../engine/match.ts";
import type { RefUse, Scope, Slot, Target } from "./contract.ts";

export interface Binding<Content> {
  readonly scope: Scope<Content>;
  readonly target: Target;
  readonly content: Content;
}

/** The nearest struct that supplies `use`. A codec with a free reference is never run, so one does. */
export function lookUp<Content>(
  innermost: Scope<Content> | undefined,
  use: RefUse,
): Binding<Content> {
  for (let scope = innermost; scope; scope = scope.parent) {
    const target = scope.targets.get(use);
    if (target && target.field < scope.field) {
      return { scope, target, content: scope.slots[target.slot] as Content };
    }
  }
  throw new Fault("schema", use.unbound);
}

export function sameValue(a: unknown, b: unknown): boolean {
  return a === b || canonicalTag(a) === canonicalTag(b);
}

/** Gives a field its value, which all who do so must agree on. */
export function fill(slot: Slot, target: Target, value: unknown): void {
  if (slot.derived && !sameValue(slot.value, value)) {
    const name = target.path.join(".");
    throw new Fault(
      "invalid-value",
      `needs ${name} to be ${show(value)}, but another field needs ${show(slot.value)}`,
    );
  }
  slot.value = value;
  slot.derived = true;
}

/** What a decoder will find in the field, given the value that is written to it. */
export function settled(target: Target, value: unknown): unknown {
  return target.settle ? target.settle(value) : value;
}

// In generated code a slot is a variable, and the rest of its state has names made from that one.

export function derivedName(slot: string): string {
  return `${slot}d`;
}

export function assumptionName(scope: Scope<string>, use: RefUse): string {
  const { slot } = scope.targets.get(use) as Target;
  return `${scope.slots[slot]}a${[...scope.targets.keys()].indexOf(use)}`;
}

/** Emits {@link fill}. */
export function emitFill(code: Generator, slot: string, value: string): void {
  code.require(`!${derivedName(slot)}||${code.use(sameValue)}(${slot},${value})`);
  code.line(`${slot}=${value};${derivedName(slot)}=true;`);
}

export function settledSource(code: Generator, target: Target, value: string): string {
  return target.settle ? `${code.use(target.settle)}(${value})` : value;
}
