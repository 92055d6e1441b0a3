import { schemaError } from "../engine/fault.ts";
import { type CodecNode, GREEDY } from "../engine/node.ts";
import type { BitMember, Field } from "../engine/shape.ts";
import type { Derivation, RangeDigest, RefUse, Role, Target } from "./contract.ts";
import { whyNeverHeld } from "./tags.ts";

/** The referenced members of a field, as a tree that ends in targets. */
export interface Branch {
  target?: Target;
  /** Every key of the struct or bitfield here, so that a value can be copied member by member. */
  keys: readonly string[];
  readonly children: Map<string, Branch>;
}

export interface PlannedField extends Field {
  readonly targets: Target[];
  readonly branch: Branch;
  /** Whether it is written after the others, because they fill it in. */
  filled: boolean;
  /** Whether its targets' values can be learnt only by decoding what was written. */
  readBack: boolean;
  readonly compute: ((struct: unknown) => unknown) | undefined;
}

export interface PlannedChecksum {
  readonly field: number;
  /** The first and the last field that it covers. */
  readonly from: number;
  readonly to: number;
  readonly digest: RangeDigest;
}

/** Which of a struct's fields serve which references. It is worked out once, at definition. */
export interface Plan {
  readonly fields: readonly PlannedField[];
  readonly uses: ReadonlyMap<RefUse, Target>;
  readonly targets: readonly Target[];
  readonly filled: readonly (readonly string[])[];
  /** In an order in which each comes after those that it covers. */
  readonly checksums: readonly PlannedChecksum[];
  /** References that are left to an enclosing struct. */
  readonly free: readonly RefUse[];
}

const SCALARS = ["integer", "float", "bool", "char", "string", "cString", "enum", "enumBits"];
const UNKNOWN = ["transform", "aligned", "custom", "lazy"];

/** The kinds of field that can hold each thing, beside those whose value is unknown. */
const HOLDERS: Partial<Record<Role, readonly string[]>> = {
  length: ["integer"],
  flag: ["integer", "bool"],
  tag: ["integer", "char", "string", "cString", "enum", "enumBits"],
};

/** The node inside wrappers of these kinds. */
function unwrap(node: CodecNode, kinds: readonly string[]): CodecNode {
  const { shape } = node;
  return "inner" in shape && kinds.includes(shape.kind) ? unwrap(shape.inner, kinds) : node;
}

const TRANSPARENT = ["order", "ordered", "sized", "computed"];
const SAME_VALUE = ["constant", "when", "optional", "checksum"];

export function planLinks(given: readonly Field[]): Plan {
  const fields = given.map(
    ({ key, node }): PlannedField => ({
      key,
      node,
      targets: [],
      branch: { keys: [], children: new Map() },
      filled: false,
      readBack: false,
      compute: node.derivation?.kind === "computed" ? node.derivation.compute : undefined,
    }),
  );
  const indices = new Map(fields.map(({ key }, index) => [key, index]));
  const uses = new Map<RefUse, Target>();
  const targets: Target[] = [];
  const filled = new Set<readonly string[]>();
  const free = new Set<RefUse>();

  function bind(use: RefUse, index: number, user: string): Target {
    const field = fields[index] as PlannedField;
    const name = use.path.join(".");
    const refuse = (reason: string): Error => schemaError(`the ref to ${name} ${reason}`, [user]);
    let { branch, node } = field;
    let bits: number | undefined;
    for (const [depth, key] of use.path.slice(1).entries()) {
      const { shape } = unwrap(node, TRANSPARENT);
      const members =
        shape.kind === "struct" ? shape.fields : shape.kind === "bitfield" ? shape.members : [];
      const member = members.find((it) => it.key === key);
      if (!member)
        throw refuse(`names no field: ${use.path.slice(0, depth + 1).join(".")} has no ${key}`);
      const below = use.path.slice(depth + 1).join(".");
      const settlesItself =
        shape.kind === "struct" && shape.filled?.some((it) => it.join(".") === below);
      field.readBack ||= !!(settlesItself || node.derivation || member.node.derivation);
      branch.keys = members.map((it) => it.key);
      if (!branch.children.has(key)) branch.children.set(key, { keys: [], children: new Map() });
      branch = branch.children.get(key) as Branch;
      node = member.node;
      bits = (member as Partial<BitMember>).bits;
    }
    const { kind } = unwrap(node, [...TRANSPARENT, ...SAME_VALUE]).shape;
    if (node.derivation?.kind === "checksum") throw refuse("can't use a checksum");
    if (
      kind === "padding" ||
      (HOLDERS[use.role]?.includes(kind) === false && !UNKNOWN.includes(kind))
    ) {
      throw refuse(
        `can't give a ${use.role === "read" ? "value" : use.role}: that field is of the kind ${kind}`,
      );
    }
    for (const tag of use.tags ?? []) {
      const reason = whyNeverHeld(unwrap(node, [...TRANSPARENT, ...SAME_VALUE]), bits, tag);
      if (reason) throw refuse(`can't select every case: ${reason}`);
    }
    field.readBack ||= !SCALARS.includes(kind) && !UNKNOWN.includes(kind);
    if (field.readBack && field.node.refs.some(({ role }) => role !== "struct")) {
      throw refuse(`needs all of ${field.key}, which itself refers to other fields`);
    }
    if (!branch.target) {
      const { settle } = unwrap(node, ["sized"]);
      const isBool = kind === "bool";
      branch.target = {
        slot: targets.length,
        path: use.path,
        field: index,
        isBool,
        pending: false,
        settle,
      };
      targets.push(branch.target);
      field.targets.push(branch.target);
    }
    if (use.role !== "read") {
      if (field.node.traits & GREEDY) {
        throw refuse(
          `can't fill in ${field.key}, which may end the input: put both fields in one optional struct`,
        );
      }
      field.filled = true;
      branch.target.pending = true;
      filled.add(branch.target.path);
    }
    return branch.target;
  }

  fields.forEach(({ key, node }, index) => {
    for (const use of node.refs) {
      const owner = indices.get(use.path[0] as string) ?? index;
      if (use.role === "struct") {
        if (!node.derivation) throw schemaError(use.unbound, [key]);
      } else if (owner < index) uses.set(use, bind(use, owner, key));
      else free.add(use);
    }
  });
  for (const field of fields) {
    const late = field.compute || (field.filled && field.readBack);
    for (const target of field.targets) target.pending ||= !!late;
  }
  const checksums = planChecksums(fields, indices);
  return { fields, uses, targets, filled: [...filled], checksums, free: [...free] };
}

function planChecksums(
  fields: readonly Field[],
  indices: ReadonlyMap<string, number>,
): PlannedChecksum[] {
  const waiting = fields.flatMap(({ key, node: { derivation } }, field) =>
    derivation?.kind === "checksum" ? [coverage(derivation, field, key, indices)] : [],
  );
  const ordered: PlannedChecksum[] = [];
  while (waiting.length) {
    const ready = waiting.findIndex((it) =>
      waiting.every(({ field }) => field === it.field || field < it.from || field > it.to),
    );
    if (ready < 0) throw schemaError("checksums cover each other, so none can be worked out first");
    ordered.push(...waiting.splice(ready, 1));
  }
  return ordered;
}

function coverage(
  { digest, from: first, to: last }: Extract<Derivation, { kind: "checksum" }>,
  field: number,
  key: string,
  indices: ReadonlyMap<string, number>,
): PlannedChecksum {
  const find = (name: string): number => {
    const index = indices.get(name);
    if (index === undefined)
      throw schemaError(`the checksum ${key} names no sibling field: ${name}`, [key]);
    return index;
  };
  const from = first === undefined ? 0 : find(first);
  // With no last field it runs up to itself or, if it starts no earlier than that, to the end.
  const to =
    last === undefined
      ? (first !== undefined && from >= field ? indices.size : field) - 1
      : find(last);
  if (to < from)
    throw schemaError(`the checksum ${key} covers no field: give from and to, in order`, [key]);
  return { field, from, to, digest };
}
