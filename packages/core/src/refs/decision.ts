import { assertIntact, INTACT } from "../engine/callback.ts";
import { schemaError, show } from "../engine/fault.ts";
import type { Generator } from "../engine/generator.ts";
import type { Input } from "../engine/input.ts";
import type { Output } from "../engine/output.ts";
import type { Ref } from "../types/length.ts";
import { isRef, type RefUse } from "./contract.ts";
import { contradiction } from "./linked-write.ts";
import { useOf } from "./ref.ts";
import { assumptionName, lookUp, settled, settledSource } from "./scope.ts";

/** A choice that follows from another field's value, without filling that field in. */
export interface Decision<Outcome> {
  readonly use: RefUse;
  read(input: Input): Outcome;
  /**
   * Decides, or with `wanted` holds the field to that outcome. If the field has yet to be filled
   * in, its struct checks the outcome once it has been.
   */
  write(output: Output, wanted?: Outcome): Outcome;
  emitRead(code: Generator): string;
  emitWrite(code: Generator, wanted?: string): string;
}

export function decision<Outcome>(
  source: Ref,
  decide: (value: unknown) => Outcome,
): Decision<Outcome> {
  if (!isRef(source)) throw schemaError(`expected a ref, got ${show(source)}`);
  const use = useOf(source, "read", decide);
  return {
    use,
    read(input) {
      const outcome = decide(lookUp(input.scope, use).content);
      assertIntact(input);
      return outcome;
    },
    write(output, wanted) {
      const { scope, target, content } = lookUp(output.scope, use);
      const held = settled(target, content.value);
      const outcome = wanted ?? decide(held);
      if (target.pending) content.assumptions.push({ use, outcome, field: scope.field });
      else if (wanted !== undefined && decide(held) !== wanted)
        throw contradiction(use, held, wanted);
      return outcome;
    },
    emitRead(code) {
      const outcome = code.local(`${code.use(decide)}(${lookUp(code.scope, use).content})`);
      code.require(INTACT);
      return outcome;
    },
    emitWrite(code, wanted) {
      const { scope, target, content } = lookUp(code.scope, use);
      const decided = `${code.use(decide)}(${settledSource(code, target, content)})`;
      const outcome = code.local(wanted ? `(${wanted})??${decided}` : decided);
      if (target.pending) {
        const assumed = assumptionName(scope, use);
        code.require(`(${assumed}??=${outcome})===${outcome}`);
      } else if (wanted) code.require(`${decided}===${outcome}`);
      return outcome;
    },
  };
}
