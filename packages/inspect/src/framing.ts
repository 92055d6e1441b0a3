// The interpreter reports only the parts of a value that have names. What surrounds them (length
// prefixes, tags, flags, terminators, alignment) is found here, by reading it a second time.

import { type CodecNode, Input, lookUp } from "@bytefit/core/protocol";
import { type Draft, draft, endOf, type FieldRole } from "./field.ts";
import { innerOf, type ShapeOf } from "./shapes.ts";
import { typeName } from "./type-name.ts";

/** What comes before a field's content. */
export interface Framing {
  readonly prefixes: Draft[];
  /** The node inside all wrappers, unless it is absent or a prefix could not be read. */
  readonly content: CodecNode | undefined;
  /** An input that stands at the content. */
  readonly probe: Input;
  readonly isAligned: boolean;
  /** Set if it is transformed: the fields that `flatten` lifts the members of. */
  readonly groups: readonly unknown[] | undefined;
}

/** An input in the same state, whose reads leave the original where it is. */
export function fork(input: Input): Input {
  const { pos, end, order, scope, depth, inRegion, region, budgetEnd, verifyChecksums } = input;
  const state = { end, order, scope, depth, inRegion, region, budgetEnd, verifyChecksums };
  return Object.assign(new Input(input.bytes, pos), state);
}

/** Reads ahead. A fault is the real decoding's to report, so here it only gives `undefined`. */
export function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export function framingOf(node: CodecNode, input: Input): Framing {
  const probe = fork(input);
  const prefixes: Draft[] = [];
  let isAligned = false;
  let groups: readonly unknown[] | undefined;

  function prefix(role: FieldRole, source: CodecNode): unknown {
    const { pos } = probe;
    const order = source.shape.kind === "order" ? source.shape.order : probe.order;
    const value = source.read(probe);
    const length = probe.pos - pos;
    if (length) prefixes.push(draft(role, typeName(source), pos, length, { value, order }));
    return value;
  }

  function peel(layer: CodecNode): CodecNode | undefined {
    const { shape, refs } = layer;
    const decider = (): unknown => refs[0] && lookUp(probe.scope, refs[0]).content;
    switch (shape.kind) {
      case "order":
        probe.order = shape.order;
        break;
      case "ordered":
        probe.order = shape.pick(decider());
        break;
      case "when":
        if (!shape.test(decider())) return undefined;
        break;
      case "optional":
        if (!prefix("flag", shape.flag)) return undefined;
        break;
      case "sized": {
        const { node: source } = shape.length;
        const size = Number(source ? prefix("length", source) : shape.length.read(probe));
        probe.end = Math.min(probe.end, probe.pos + size);
        probe.inRegion = true;
        break;
      }
      case "lazy":
        if (probe.depth-- < 1) return undefined;
        break;
      case "aligned":
        isAligned = true;
        break;
      case "transform":
        groups = shape.groups ?? [];
        break;
      case "union":
      case "array":
      case "typedArray":
      case "bytes":
      case "string": {
        // These read their own prefix, so the probe stays before it.
        const { pos } = probe;
        if (shape.kind === "union") prefix("tag", shape.tag);
        else if (shape.length.kind === "prefix") prefix("length", shape.length.node as CodecNode);
        probe.pos = pos;
      }
    }
    const inner = innerOf(layer);
    return inner ? peel(inner) : layer;
  }

  const content = attempt(() => peel(node));
  return { prefixes, content, probe, isAligned, groups };
}

/** A bitfield's members. If one of them is not valid, all have their bits as their value. */
function membersAt(node: CodecNode, shape: ShapeOf<"bitfield">, probe: Input): Draft[] {
  const word = attempt(() => BigInt(shape.container.read(fork(probe)) as number | bigint));
  if (word === undefined) return [];
  const values = attempt(() => node.read(fork(probe)) as Record<string, unknown>);
  return shape.members.map(({ key, node: member, bits, shift }) => {
    const raw = BigInt.asUintN(bits, word >> BigInt(shift));
    const isPadding = member.shape.kind === "padding";
    return draft(isPadding ? "padding" : "value", typeName(member), probe.pos, node.minSize, {
      key,
      order: shape.container.shape.kind === "order" ? shape.container.shape.order : probe.order,
      bits: { offset: 8 * node.minSize - shift - bits, length: bits, raw },
      value: isPadding ? undefined : values ? values[key] : bits > 48 ? raw : Number(raw),
    });
  });
}

/** What a `custom` codec read and moved past, and as raw bytes what lies between. */
function tiled(parts: readonly Draft[], start: number, field: Draft): Draft[] {
  const tiles: Draft[] = [];
  let reached = start;
  const reach = (offset: number): void => {
    if (offset > reached) tiles.push(draft("raw", "bytes", reached, offset - reached));
  };
  for (const part of parts) {
    const isOutside = part.offset < reached || endOf(part) > endOf(field);
    if (isOutside || (part.failed && !field.failed)) continue;
    reach(part.offset);
    tiles.push(part);
    reached = endOf(part);
  }
  if (tiles.length) reach(endOf(field));
  return tiles;
}

const CONTAINERS = ["struct", "tuple", "array", "repeatUntil", "union"];

/** All the parts of a field that has been read, given those that the interpreter reported. */
export function partsOf(field: Draft, framing: Framing, reported: Draft[]): Draft[] {
  const { prefixes, content, probe, isAligned } = framing;
  const last = prefixes.at(-1);
  const start = last ? endOf(last) : field.offset;
  const shape = content?.shape;
  // A prefix may have named parts of its own, which it stands for.
  let parts = reported.filter((part) => part.offset >= start);
  if (content && shape?.kind === "bitfield") parts = membersAt(content, shape, probe);
  if (shape?.kind === "custom") parts = tiled(parts, start, field);
  if (field.failed) return [...prefixes, ...parts];

  let reached = parts.length ? endOf(parts.at(-1) as Draft) : start;
  const add = (role: FieldRole, type: string, end: number, value?: unknown): void => {
    if (end > reached)
      parts.push(draft(role, type, reached, end - reached, { value, order: probe.order }));
    reached = end;
  };
  if (shape?.kind === "array" && shape.length.kind === "until") {
    const { node } = shape.length;
    probe.pos = reached;
    const value = node.read(probe);
    add("terminator", typeName(node), probe.pos, value);
  } else if (content && !parts.length && !CONTAINERS.includes(content.shape.kind)) {
    if (!last && !isAligned) return [];
    if (isAligned) attempt(() => content.read(probe));
    const role = content.shape.kind === "padding" ? "padding" : "value";
    add(role, typeName(content), isAligned ? probe.pos : endOf(field), field.value);
  }
  add("padding", "padding", endOf(field));
  return [...prefixes, ...parts];
}
