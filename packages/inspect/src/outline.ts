import type { ByteOrder, Codec } from "@bytefit/core";
import {
  bareShape,
  type CodecNode,
  checkOrder,
  formatPath,
  type Length,
  nodeOf,
} from "@bytefit/core/protocol";
import { preview } from "./preview.ts";
import { innerOf, type ShapeOf } from "./shapes.ts";
import { typeName } from "./type-name.ts";

/** A byte order, or the field that picks one. */
export type Ordering = ByteOrder | `by ${string}` | undefined;

/** A place in a definition, with no bytes at hand. */
export interface Slot {
  /** Its name in its parent, or for framing what it is: `(length)`. */
  readonly name: string;
  readonly path: string;
  readonly type: string;
  /** Set where the order matters to this very slot. */
  readonly order: Ordering | "unset";
  /** The least and the most bytes. */
  readonly min: number;
  readonly max: number;
  /** For a bitfield's member, counted from the container's most significant bit. */
  readonly bits?: { readonly offset: number; readonly length: number };
  /** Its parts follow one another, are alternatives, describe one item, or share its bytes. */
  readonly arrangement: "sequence" | "choice" | "items" | "bits";
  readonly parts: readonly Slot[];
}

interface Place {
  readonly name: string;
  readonly path: string;
  readonly order: Ordering;
}

/** A definition of more nodes than this is spelled out once, however often it is used. */
const MAX_REPEATED_WEIGHT = 64;

function within(place: Place, key: string | number): Place {
  const step = formatPath([key]);
  const dot = place.path && !step.startsWith("[") ? "." : "";
  return { name: step, path: place.path + dot + step, order: place.order };
}

function beside(place: Place, role: string): Place {
  const name = `${place.name} (${role})`.trim();
  return { name, path: `${place.path} (${role})`.trim(), order: place.order };
}

function slotAt({ name, path }: Place, type: string, min: number, max: number): Slot {
  return { name, path, type, order: undefined, min, max, arrangement: "sequence", parts: [] };
}

/** Walks one definition, and remembers where it spelled out what. */
class Outliner {
  readonly #seen = new Map<CodecNode, string>();

  slotOf(node: CodecNode, place: Place): Slot {
    const { shape } = node;
    const slot = slotAt(place, typeName(node), node.minSize, node.maxSize);
    const earlier = this.#seen.get(node);
    if (earlier !== undefined && node.weight > MAX_REPEATED_WEIGHT)
      return this.#like(slot, earlier);
    if (earlier === undefined) this.#seen.set(node, place.path);
    switch (shape.kind) {
      case "integer":
      case "float":
      case "char": {
        const isOrdered = node.size !== undefined && node.size > 1;
        return { ...slot, order: isOrdered ? (place.order ?? "unset") : undefined };
      }
      case "order":
        return this.slotOf(shape.inner, { ...place, order: shape.order });
      case "ordered":
        return this.slotOf(shape.inner, { ...place, order: `by ${shape.path.join(".")}` });
      case "transform":
        return this.slotOf(shape.inner, place);
      case "lazy": {
        const target = this.#seen.get(shape.resolve());
        return target === undefined
          ? this.slotOf(shape.resolve(), place)
          : this.#like(slot, target);
      }
      case "constant": {
        const { value } = shape;
        const shown = value instanceof Uint8Array ? preview([value]).slice(1, -1) : preview(value);
        return { ...this.slotOf(shape.inner, place), type: `${typeName(shape.inner)} = ${shown}` };
      }
      case "enum":
      case "computed":
      case "checksum":
        return { ...this.slotOf(shape.inner, place), type: slot.type };
      case "struct":
      case "tuple": {
        const parts = node.parts.map(({ key, node: part }) =>
          this.slotOf(part, key === undefined ? beside(place, "padding") : within(place, key)),
        );
        return { ...slot, parts };
      }
      case "bitfield":
        return this.#bitfield(slot, shape, place);
      case "union":
        return this.#union(slot, shape, place);
      case "bytes":
      case "string":
        return this.#framed(slot, this.#prefix(shape.length.node, place, "length"), slot);
      case "array":
      case "typedArray":
      case "repeatUntil":
        return this.#list(slot, shape, place);
      case "sized":
      case "optional":
      case "when":
      case "aligned":
        return this.#wrapper(slot, node, place);
      default:
        return slot;
    }
  }

  #like(slot: Slot, path: string): Slot {
    return { ...slot, type: `as ${path || "the whole"}` };
  }

  /** A length, tag or flag, unless it takes no bytes here. */
  #prefix(node: Length["node"], place: Place, role: string): Slot[] {
    return node?.maxSize ? [this.slotOf(node, beside(place, role))] : [];
  }

  /** `content` in the bytes of `whole` that its framing leaves. */
  #framed(whole: Slot, before: Slot[], content: Slot, after: Slot[] = []): Slot {
    const framing = [...before, ...after];
    const left = (bound: "min" | "max"): number =>
      framing.reduce(
        (bytes, slot) => (slot[bound] < Infinity ? bytes - slot[bound] : bytes),
        whole[bound],
      );
    const inner = { ...content, min: left("min"), max: left("max") };
    return framing.length ? { ...whole, parts: [...before, inner, ...after] } : inner;
  }

  #wrapper(slot: Slot, node: CodecNode, place: Place): Slot {
    const { shape } = node;
    const inner = this.slotOf(innerOf(node) as CodecNode, place);
    if (shape.kind === "aligned") {
      const type = `to a multiple of ${shape.multiple}`;
      const gap = slotAt(beside(place, "padding"), type, 0, shape.multiple - 1);
      return { ...slot, parts: [inner, gap] };
    }
    const before =
      shape.kind === "sized"
        ? this.#prefix(shape.length.node, place, "length")
        : this.#prefix(shape.kind === "optional" ? shape.flag : undefined, place, "flag");

    const content = isFrame(inner) ? { ...slot, parts: [inner] } : { ...inner, type: slot.type };
    return this.#framed(slot, before, content);
  }

  #bitfield(slot: Slot, shape: ShapeOf<"bitfield">, place: Place): Slot {
    const parts = shape.members.map(({ key, node, bits, shift }) => ({
      ...slotAt(within(place, key), typeName(node), slot.min, slot.max),
      bits: { offset: 8 * slot.min - shift - bits, length: bits },
    }));
    parts.sort((a, b) => a.bits.offset - b.bits.offset);
    return {
      ...slot,
      order: this.slotOf(shape.container, place).order,
      arrangement: "bits",
      parts,
    };
  }

  #union(slot: Slot, shape: ShapeOf<"union">, place: Place): Slot {
    const choice = (kind: string, node: CodecNode, tag: string): Slot => {
      const path = `${place.path}<${kind}>`;
      const chosen = this.slotOf(node, { ...place, name: kind, path });
      return { ...chosen, type: `${tag}: ${chosen.type}` };
    };
    const parts = shape.cases.map(({ key, node, tag }) => choice(key, node, `tag ${preview(tag)}`));
    if (shape.fallback) parts.push(choice("unknown", shape.fallback, "other tags"));
    const tag = this.#prefix(shape.tag, place, "tag");
    return this.#framed(slot, tag, { ...slot, arrangement: "choice", parts });
  }

  #list(slot: Slot, shape: ShapeOf<"array" | "typedArray" | "repeatUntil">, place: Place): Slot {
    const item = this.slotOf(shape.item, { ...place, path: `${place.path}[]` });
    const isSimple = !item.parts.length && bareShape(shape.item).kind !== "lazy";
    const list: Slot = isSimple
      ? { ...slot, order: item.order }
      : { ...slot, arrangement: "items", parts: [item] };
    const length = shape.kind === "repeatUntil" ? undefined : shape.length;
    return length?.kind === "until"
      ? this.#framed(slot, [], list, this.#prefix(length.node, place, "terminator"))
      : this.#framed(slot, this.#prefix(length?.node, place, "length"), list);
  }
}

export function outline(codec: Codec, order: ByteOrder | undefined): Slot {
  return new Outliner().slotOf(nodeOf(codec), { name: "", path: "", order: checkOrder(order) });
}

/** Whether a slot only holds its content, under the same name, together with its framing. */
export function isFrame({ path, parts }: Slot): boolean {
  return parts.some((part) => part.path === path);
}
