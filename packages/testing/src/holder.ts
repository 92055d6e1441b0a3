import { type CodecNode, show } from "@bytefit/core/protocol";
import { isSame } from "./difference.ts";
import { read, write } from "./rehearse.ts";
import type { Site } from "./site.ts";
import { Rejection } from "./source.ts";

type Path = readonly string[];
export type Members = Record<string, unknown>;

export function memberAt(value: unknown, path: Path): unknown {
  return path.reduce((outer, key) => (outer as Members | undefined)?.[key], value);
}

export function withMember(value: unknown, [key, ...path]: Path, member: unknown): unknown {
  if (key === undefined) return member;
  return { ...(value as Members), [key]: withMember(memberAt(value, [key]), path, member) };
}

/** The smallest node around `path` that can be written by itself, and the rest of the path. */
function carrierOf(node: CodecNode, path: Path): readonly [CodecNode, Path] {
  const { shape } = node;
  const field = shape.kind === "struct" && shape.fields.find(({ key }) => key === path[0]);
  if (field) return carrierOf(field.node, path.slice(1));
  const seeThrough = node.refs.length && "inner" in shape && shape.kind !== "transform";
  return seeThrough ? carrierOf(shape.inner, path) : [node, path];
}

/**
 * A field that refs point to. It is drawn like any other, and that value stands until the first
 * part that depends on it settles it. Later parts then have to follow.
 */
export class Holder {
  isSettled = false;

  constructor(
    /** The value of the struct, so far. */
    private readonly members: Members,
    private readonly field: CodecNode,
    private readonly path: Path,
    private readonly site: Site,
  ) {}

  get value(): unknown {
    return memberAt(this.members, this.path);
  }

  get isBool(): boolean {
    return typeof this.value === "boolean";
  }

  /** Fixes the value, or rejects one that the field can't hold. */
  settle(wanted: unknown = this.value): unknown {
    if (this.isSettled) return this.value;
    const key = this.path[0] as string;
    const before = this.members[key];
    if (!isSame(wanted, this.value)) {
      const [carrier, within] = carrierOf(this.field, this.path.slice(1));
      const outer = this.path.slice(0, this.path.length - within.length);
      const given = withMember(memberAt(this.members, outer), within, wanted);
      const carried = read(carrier, write(carrier, given, this.site), this.site);
      if (!isSame(wanted, memberAt(carried, within))) {
        throw new Rejection(`${this.path.join(".")} can't hold ${show(wanted)}`);
      }
      this.members[key] = withMember(before, outer.slice(1), carried);
    }
    this.isSettled = true;
    this.site.source.onRejection(() => {
      this.isSettled = false;
      this.members[key] = before;
    });
    return this.value;
  }
}
