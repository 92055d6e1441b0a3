import { call } from "../engine/callback.ts";
import { Fault, locate, show } from "../engine/fault.ts";
import { asStruct, isInherited, type Plain, setField } from "../engine/objects.ts";
import type { Output } from "../engine/output.ts";
import { patch } from "../engine/patch.ts";
import { inputOverWritten } from "../engine/read-back.ts";
import type { RefUse, Scope, Slot, Target } from "./contract.ts";
import { spansOf } from "./linked-read.ts";
import { memberOf, substitute } from "./members.ts";
import type { Plan, PlannedField } from "./plan.ts";
import { fill, settled } from "./scope.ts";

/** The fault for a `when` or an `ordered` that did not do what the field's final value asks for. */
export function contradiction({ path }: RefUse, held: unknown, outcome: unknown): Fault {
  const what =
    outcome === true ? "is given" : outcome === false ? "is missing" : `is ${outcome}-endian`;
  return new Fault(
    "invalid-value",
    `${what}, which does not agree with ${path.join(".")} being ${show(held)}`,
  );
}

/**
 * Writes a struct whose fields depend on each other, in one pass over the value:
 *
 * 1. every field in turn, leaving a gap for those that are filled in or computed;
 * 2. the filled ones, last first, since one of them may fill in an earlier one;
 * 3. the computed ones, which see all of that;
 * 4. the checksums, over the finished bytes.
 */
export function writeLinked(plan: Plan, output: Output, value: unknown): void {
  const { fields } = plan;
  const struct = asStruct(value);
  const values: unknown[] = [];
  const slots = plan.targets.map(
    (): Slot => ({ value: undefined, derived: false, assumptions: [] }),
  );
  const scope: Scope<Slot> = { parent: output.scope, targets: plan.uses, slots, field: 0 };
  const starts: number[] = [];
  const slotOf = (target: Target): Slot => slots[target.slot] as Slot;
  const current = (index: number): unknown => {
    const { branch, key } = fields[index] as PlannedField;
    return substitute(branch, values[index], slots, [key]);
  };

  /** Runs `action` as the work of one field, which any fault is then laid to. */
  function within(index: number, action: (field: PlannedField, start: number) => void): void {
    const field = fields[index] as PlannedField;
    const start = starts[index] as number;
    scope.field = index;
    try {
      action(field, start);
    } catch (thrown) {
      throw locate(thrown, start, field.key);
    }
  }

  function writeField({ node, readBack, targets }: PlannedField, content: unknown): void {
    const start = output.pos;
    node.write(output, content);
    if (!readBack) return;
    const { bytes, pos, depth, order } = output;
    const written = node.read(inputOverWritten(bytes, start, pos, depth, order, true));
    for (const target of targets) fill(slotOf(target), target, memberOf(written, target));
  }

  function fillGap(index: number, content: (field: PlannedField) => unknown): void {
    within(index, (field, start) => {
      const moved = patch(output, start, field.node, () => writeField(field, content(field)));
      for (let later = index + 1; moved && later < starts.length; later++)
        (starts[later] as number) += moved;
    });
  }

  /** Writes a filled field, and says why a part of it that was left out is needed after all. */
  function fillIn(index: number): void {
    try {
      fillGap(index, () => current(index));
    } catch (thrown) {
      const { code, path, offset = 0, cause } = thrown as Fault;
      const isMissing = (target: Target): boolean =>
        target.pending && slotOf(target).value === undefined && `${target.path}` === `${path}`;
      if (code !== "invalid-value" || !fields[index]?.targets.some(isMissing)) throw thrown;
      const reason = "must be given, since nothing in this value is there to derive it from";
      const fault = new Fault(code, reason, cause);
      fault.path.push(...path);
      throw locate(fault, offset);
    }
  }

  function computeField(index: number, { compute, branch, readBack }: PlannedField): unknown {
    const snapshot: Plain = {};
    fields.forEach(({ key, node }, at) => {
      const member = current(at);
      setField(snapshot, key, isInherited(key), node.settle ? node.settle(member) : member);
    });
    values[index] = call(compute as (struct: unknown) => unknown, snapshot);
    if (branch.target && !readBack) fill(slotOf(branch.target), branch.target, values[index]);
    return values[index];
  }

  output.scope = scope;
  for (let index = 0; index < fields.length; index++) {
    const { key, node } = fields[index] as PlannedField;
    starts.push(output.pos);
    values.push(
      node.derivation?.kind === "checksum" ? undefined : output.pick(struct, key, isInherited(key)),
    );
    within(index, (field) => {
      for (const target of field.targets) slotOf(target).value = memberOf(values[index], target);
      if (field.filled || field.compute) output.take(field.node.minSize);
      else writeField(field, current(index));
    });
  }
  starts.push(output.pos);
  for (let index = fields.length; index--; ) {
    if (fields[index]?.filled && !fields[index]?.compute) fillIn(index);
  }
  fields.forEach(({ compute }, index) => {
    if (compute) fillGap(index, (field) => computeField(index, field));
  });
  for (const target of plan.targets) {
    for (const { use, outcome, field } of slotOf(target).assumptions) {
      within(field, () => {
        const held = settled(target, slotOf(target).value);
        if (use.decide?.(held) !== outcome) throw contradiction(use, held, outcome);
      });
    }
  }
  const end = output.pos;
  for (const checksum of plan.checksums) {
    const spans = spansOf(checksum, starts);
    if (spans[2] === spans[3]) continue;
    within(checksum.field, ({ node }, start) => {
      const digest = checksum.digest(output.bytes, ...spans);
      output.pos = start;
      node.write(output, digest);
    });
  }
  output.pos = end;
  output.scope = scope.parent;
}
