import { viewOf } from "../engine/memory.ts";
import { type CodecNode, OPAQUE } from "../engine/node.ts";
import type { Plain } from "../engine/objects.ts";
import type { ByteOrder } from "../engine/options.ts";
import { bareShape, type Field, type Shape } from "../engine/shape.ts";
import { hasValue } from "../kinds/struct.ts";
import { bitsAccess } from "./bits.ts";
import { listOpener, type Member, type Open, recordOpener } from "./objects.ts";
import { type Access, failure, load, type Place, refuse, store } from "./place.ts";

type Order = ByteOrder | undefined;

/** Why a field, and everything in it, can't be written; `undefined` if it can. */
type Lock = string | undefined;

const CONSTANT = "a constant can't be written";
const WAY_OUT = "assign the whole struct, or use encodeInto";

/** How to read and write a fixed-size node that refers to nothing outside itself. */
export function accessOf(node: CodecNode, order: Order, lock?: Lock): Access {
  const { shape } = node;
  if (shape.kind === "order") return accessOf(shape.inner, shape.order, lock);
  const whole = locked(shape.kind === "constant" ? CONSTANT : lock, {
    live: false,
    get: (place, at, key) => load(node, order, place, at, key),
    set: (place, at, key, value) => store(node, order, place, at, key, value),
  });
  const open = openerOf(node, order, lock, whole);
  if (open) {
    return {
      live: true,
      get: (parent, start, key) => open({ bytes: parent.bytes, start, parent, key }),
      set: whole.set,
    };
  }
  if (shape.kind !== "union" && shape.kind !== "sized" && shape.kind !== "constant") return whole;
  return { ...whole, get: (place, at, key) => frozen(node, whole.get(place, at, key)) };
}

function locked(lock: Lock, access: Access): Access {
  return lock ? { ...access, set: refuse(lock) } : access;
}

function openerOf(node: CodecNode, order: Order, lock: Lock, whole: Access): Open | undefined {
  const { shape } = node;
  switch (shape.kind) {
    case "struct":
      return structOpener(node, shape.fields, order, lock);
    case "bitfield":
      return recordOpener(
        shape.members
          .filter((member) => hasValue(member.node))
          .map((member) => ({
            key: member.key,
            offset: 0,
            access: locked(lock, bitsAccess(shape.container, order, member)),
          })),
      );
    case "tuple": {
      const members = placed(node.parts).map((item) => ({
        offset: item.offset,
        access: accessOf(item.node, order, lock),
      }));
      return listOpener(members.length, (index) => members[index] as Member, whole);
    }
    case "array": {
      // Only an empty array can be fixed while its items are not.
      if (shape.item.size === undefined) return undefined;
      const stride = shape.item.size;
      const access = accessOf(shape.item, order, lock);
      return listOpener(shape.length.max, (index) => ({ offset: index * stride, access }), whole);
    }
    case "bytes":
      if (lock) return undefined;
      return (place) => {
        const { bytes, start } = place;
        // A subarray's buffer may go on past its end, so a short one must be caught here.
        if (start + node.minSize > bytes.length) whole.get(place, start, undefined);
        return viewOf(bytes, start, node.minSize);
      };
    default:
      return undefined;
  }
}

/** The parts that have a value, each with its offset. */
function placed<Part extends { readonly node: CodecNode }>(
  parts: readonly Part[],
): (Part & { offset: number })[] {
  let end = 0;
  return parts.flatMap((part) => {
    const offset = end;
    end += part.node.minSize;
    return hasValue(part.node) ? [{ ...part, offset }] : [];
  });
}

function structOpener(
  struct: CodecNode,
  fields: readonly Field[],
  order: Order,
  outer: Lock,
): Open {
  const derived = fields.find(({ node }) => node.derivation);
  const lock = outer ?? (derived && `a write here would leave ${derived.key} stale: ${WAY_OUT}`);

  const lockOn = (key: string): Lock => {
    const user = fields.find(({ node }) => node.refs.some(({ path }) => path[0] === key));
    return lock ?? (user && `${user.key} depends on this field: ${WAY_OUT}`);
  };

  const fieldAccess = (key: string, node: CodecNode, inherited: Order): Access => {
    const { shape } = node;
    if (!node.refs.length) return accessOf(node, inherited, lockOn(key));
    switch (shape.kind) {
      case "order":
        return fieldAccess(key, shape.inner, shape.order);
      case "computed":
      case "checksum":
        return fieldAccess(key, shape.inner, inherited);
      case "ordered":
        if (!shape.inner.refs.length) return orderedAccess(shape, lockOn(key), open);
    }
    // Its meaning lies in other fields, so only the struct as a whole can read it.
    return {
      live: false,
      get(place) {
        const value = load(struct, order, place, place.start, undefined, false) as Plain;
        return frozen(node, value[key]);
      },
      set: refuse(lockOn(key) ?? `this field depends on another: ${WAY_OUT}`),
    };
  };

  const open: Open = (place) => openRecord(place);
  const openRecord = recordOpener(
    placed(fields).map(({ key, node, offset }) => ({
      key,
      offset,
      access: fieldAccess(key, node, order),
    })),
  );
  return open;
}

/** A field whose byte order a sibling tells. The sibling is read anew each time. */
function orderedAccess(
  { path, pick, inner }: Extract<Shape, { kind: "ordered" }>,
  lock: Lock,
  openStruct: Open,
): Access {
  const byOrder = { big: accessOf(inner, "big", lock), little: accessOf(inner, "little", lock) };
  const choose = (place: Place, at: number, key: string | number | undefined): Access => {
    const mark = path.reduce<unknown>((value, name) => (value as Plain)[name], openStruct(place));
    try {
      return byOrder[pick(mark)];
    } catch (thrown) {
      throw failure(thrown, place, key, at);
    }
  };
  return {
    live: false,
    get: (place, at, key) => choose(place, at, key).get(place, at, key),
    set: (place, at, key, value) => choose(place, at, key).set(place, at, key, value),
  };
}

/** Freezes a decoded copy, so that a write to it fails rather than goes nowhere. */
function frozen(node: CodecNode, value: unknown): unknown {
  return typeof value === "object" && !holdsUsersValues(node) ? freezeDeep(value) : value;
}

/** What a user's callback returns is not the library's to freeze. */
function holdsUsersValues(node: CodecNode): boolean {
  return (
    (node.traits & OPAQUE) !== 0 ||
    bareShape(node).kind === "transform" ||
    node.parts.some((part) => holdsUsersValues(part.node))
  );
}

function freezeDeep(value: unknown): unknown {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  Object.values(value).forEach(freezeDeep);
  return Object.freeze(value);
}
