import { assertIntact, INTACT } from "../engine/callback.ts";
import { Fault, locate } from "../engine/fault.ts";
import { type Generator, VERIFY } from "../engine/generator.ts";
import type { Input } from "../engine/input.ts";
import { toBytes } from "../engine/memory.ts";
import { sameBytes, showContent } from "../engine/mismatch.ts";
import { isInherited, literalSource, type Plain, setField } from "../engine/objects.ts";
import { hasValue } from "../kinds/struct.ts";
import type { Scope } from "./contract.ts";
import { emitMemberOf, memberOf } from "./members.ts";
import type { Plan, PlannedChecksum, PlannedField } from "./plan.ts";
import { sameValue } from "./scope.ts";

/** Where a checksum's range and its own bytes start and end, given where each field starts. */
export function spansOf<Offset>(
  { from, to, field }: PlannedChecksum,
  starts: readonly Offset[],
): [Offset, Offset, Offset, Offset] {
  return [starts[from], starts[to + 1], starts[field], starts[field + 1]] as never;
}

function sameDigest(stored: unknown, computed: unknown): boolean {
  if (!ArrayBuffer.isView(stored) || !ArrayBuffer.isView(computed))
    return sameValue(stored, computed);
  return sameBytes(toBytes(stored), toBytes(computed));
}

function showDigest(digest: unknown): string {
  if (typeof digest === "number" || typeof digest === "bigint") return `0x${digest.toString(16)}`;
  return showContent(digest);
}

export function readLinked(plan: Plan, input: Input): Plain {
  const scope: Scope<unknown> = { parent: input.scope, targets: plan.uses, slots: [], field: 0 };
  const struct: Plain = {};
  const starts = [input.pos];
  input.scope = scope;
  for (const { key, node, targets } of plan.fields) {
    const value = input.child(key, node);
    if (hasValue(node)) setField(struct, key, isInherited(key), value);
    for (const target of targets) scope.slots[target.slot] = memberOf(value, target);
    starts.push(input.pos);
    scope.field++;
  }
  input.scope = scope.parent;
  for (const checksum of input.verifyChecksums ? plan.checksums : []) {
    const { key } = plan.fields[checksum.field] as PlannedField;
    const spans = spansOf(checksum, starts);
    if (spans[2] === spans[3]) continue;
    try {
      const computed = checksum.digest(input.bytes, ...spans);
      assertIntact(input);
      if (!sameDigest(struct[key], computed)) {
        throw new Fault(
          "checksum",
          `is ${showDigest(struct[key])}, but the bytes give ${showDigest(computed)}`,
        );
      }
    } catch (thrown) {
      throw locate(thrown, spans[2], key);
    }
  }
  return struct;
}

export function emitReadLinked(plan: Plan, code: Generator): string {
  const scope: Scope<string> = { parent: code.scope, targets: plan.uses, slots: [], field: 0 };
  const starts = [code.local("p")];
  code.scope = scope;
  const values = plan.fields.map(({ node, targets }) => {
    const value = code.read(node);
    for (const target of targets) scope.slots[target.slot] = emitMemberOf(code, value, target);
    if (plan.checksums.length) starts.push(code.local("p"));
    scope.field++;
    return value;
  });
  code.scope = scope.parent;
  for (const checksum of plan.checksums) {
    const spans = spansOf(checksum, starts);
    const matches = `${code.use(sameDigest)}(${values[checksum.field]},${code.use(checksum.digest)}(b,${spans}))`;
    code.require(`!(m&${VERIFY})||${spans[2]}===${spans[3]}||${matches}&&${INTACT}`);
  }
  const members = plan.fields.flatMap(({ key, node }, index) =>
    hasValue(node) ? [[key, values[index] as string] as const] : [],
  );
  return code.local(literalSource(members));
}
