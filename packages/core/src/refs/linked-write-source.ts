import type { Generator } from "../engine/generator.ts";
import { fieldSource, isStructSource, literalSource } from "../engine/objects.ts";
import { emitPatch } from "../engine/patch.ts";
import type { Scope } from "./contract.ts";
import { spansOf } from "./linked-read.ts";
import { emitMemberOf, emitSubstitute } from "./members.ts";
import type { Plan, PlannedField } from "./plan.ts";
import { assumptionName, derivedName, emitFill, settledSource } from "./scope.ts";

/** Emits `writeLinked`, step for step. */
export function emitWriteLinked(plan: Plan, code: Generator, struct: string): void {
  const { fields } = plan;
  code.require(isStructSource(struct));
  const values = fields.map(({ key, node }) =>
    code.local(node.derivation?.kind === "checksum" ? undefined : fieldSource(struct, key)),
  );
  const slots = plan.targets.map((target) =>
    emitMemberOf(code, values[target.field] as string, target),
  );
  const scope: Scope<string> = { parent: code.scope, targets: plan.uses, slots, field: 0 };
  const assumed = [...plan.uses].filter(([use, target]) => use.decide && target.pending);
  for (const slot of slots) code.line(`let ${derivedName(slot)}=false;`);
  for (const [use] of assumed) code.line(`let ${assumptionName(scope, use)};`);
  const starts: string[] = [];
  const current = (index: number): string =>
    emitSubstitute(code, fields[index]?.branch, values[index] as string, slots);

  function fillGap(index: number, content: string): void {
    const { node } = fields[index] as PlannedField;
    scope.field = index;
    const write = (): void => code.write(node, content, node.size !== undefined);
    const moved = emitPatch(code, starts[index] as string, node, write);
    if (node.size === undefined)
      for (const later of starts.slice(index + 1)) code.line(`${later}+=${moved};`);
  }

  code.scope = scope;
  fields.forEach(({ node, filled, compute }, index) => {
    starts.push(code.local("p"));
    scope.field = index;
    if (filled || compute) {
      code.need(node.minSize);
      code.line(`p+=${node.minSize};`);
    } else code.write(node, current(index));
  });
  starts.push(code.local("p"));
  for (let index = fields.length; index--; ) {
    if (fields[index]?.filled && !fields[index]?.compute) fillGap(index, current(index));
  }
  fields.forEach(({ compute, branch: { target } }, index) => {
    if (!compute) return;
    const snapshot = fields.map(({ key, node: { settle } }, at) => {
      const member = current(at);
      return [key, settle ? `${code.use(settle)}(${member})` : member] as const;
    });
    const value = values[index] as string;
    code.line(`${value}=${code.use(compute)}(${literalSource(snapshot)});`);
    if (target) emitFill(code, slots[target.slot] as string, value);
    fillGap(index, value);
  });
  for (const [use, target] of assumed) {
    const outcome = assumptionName(scope, use);
    const held = settledSource(code, target, slots[target.slot] as string);
    code.require(`${outcome}===undefined||${outcome}===${code.use(use.decide)}(${held})`);
  }
  const end = code.local("p");
  for (const checksum of plan.checksums) {
    const spans = spansOf(checksum, starts);
    scope.field = checksum.field;
    code.line(`if(${spans[2]}!==${spans[3]}){`);
    const digest = code.local(`${code.use(checksum.digest)}(b,${spans})`);
    code.line(`p=${spans[2]};`);
    code.write((fields[checksum.field] as PlannedField).node, digest);
    code.line(`p=${end}}`);
  }
  code.scope = scope.parent;
}
