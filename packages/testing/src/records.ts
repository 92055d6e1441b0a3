import { bareShape, type CodecNode, type Field } from "@bytefit/core/protocol";
import { Holder, type Members, memberAt, withMember } from "./holder.ts";
import { read, succeeds, write } from "./rehearse.ts";
import { integer } from "./scalars.ts";
import { inside, type ShapeOf, type Site } from "./site.ts";
import { Rejection } from "./source.ts";
import { enumeration } from "./variants.ts";

const isPadding = (node: CodecNode): boolean => bareShape(node).kind === "padding";

/** Shares out the room among parts that follow one another. The last that varies takes what is left. */
function sharing(nodes: readonly CodecNode[], site: Site) {
  let spare = nodes.reduce((room, node) => room - node.minSize, site.room);
  let varying = nodes.filter((node) => node.size === undefined).length;
  return (node: CodecNode, key: string, changes?: Partial<Site>): unknown => {
    const exact = node.size === undefined && --varying === 0 && site.exact;
    const place = { path: [...site.path, key], room: spare + node.minSize, exact };
    const { value, size } = inside(site, node, { ...place, ...changes });
    spare -= size - node.minSize;
    return value;
  };
}

export function tuple({ items }: ShapeOf<"tuple">, site: Site): unknown[] {
  const next = sharing(items, site);
  return items.filter((node) => !isPadding(node)).map((node, index) => next(node, `${index}`));
}

/**
 * A `when` settles a field before any length, tag or flag can fill it in, so one that serves both
 * has to start with a value that those could give.
 */
function steer(holder: Holder, uses: CodecNode["refs"], { source }: Site): void {
  const filling = uses.find(({ role }) => role !== "read");
  if (!filling || !uses.some(({ role }) => role === "read")) return;
  if (filling.role === "flag")
    holder.settle(source.among<unknown>(holder.isBool ? [false, true] : [0, 1]));
  else
    succeeds(() =>
      holder.settle(filling.tags?.length ? source.among(filling.tags) : source.length(32)),
    );
}

export function struct(
  whole: CodecNode,
  { fields, filled = [] }: ShapeOf<"struct">,
  site: Site,
): unknown {
  const members: Members = Object.create(null);
  const earlier = new Map<string, CodecNode>();
  const holders = new Map<string, Holder>();
  const uses = fields.flatMap(({ node }) => node.refs);

  function holderAt(path: readonly string[]): Holder {
    const field = earlier.get(path[0] as string);
    if (!field) return site.holderAt(path);
    const name = path.join(".");
    const holder = holders.get(name) ?? new Holder(members, field, path, here);
    holders.set(name, holder);
    return holder;
  }

  const here: Site = { ...site, holderAt };
  const next = sharing(
    fields.map(({ node }) => node),
    here,
  );
  for (const { key, node } of fields) {
    members[key] = next(node, key);
    earlier.set(key, node);
    const own = uses.filter(({ path }) => path[0] === key);
    const overridden = own.length && site.plan.overrideFor(node, [...site.path, key]);
    for (const { path } of own) {
      const holder = holderAt(path);
      if (overridden || bareShape(node).kind === "constant") holder.settle();
      if (!holder.isSettled)
        steer(
          holder,
          own.filter((use) => `${use.path}` === `${path}`),
          site,
        );
    }
  }
  const isGiven = ({ key, node }: Field): boolean =>
    !node.derivation && !(node.omittable && members[key] === undefined) && !isPadding(node);
  const value = Object.fromEntries(fields.filter(isGiven).map(({ key }) => [key, members[key]]));
  // Filling in a field can change the size of a region around it, and so another filled field.
  const mayMove = ({ key, node }: Field): boolean =>
    node.size === undefined && node.refs.length > 0 && filled.some((path) => path[0] === key);
  if (!fields.some(mayMove)) return value;
  const found = read(whole, write(whole, value, site), site);
  return filled
    .filter((path) => memberAt(value, path) !== undefined)
    .reduce<unknown>((outer, path) => withMember(outer, path, memberAt(found, path)), value);
}

export function bitfield({ members }: ShapeOf<"bitfield">, site: Site): Members {
  const { source, plan } = site;
  const entries = members
    .filter(({ node }) => !isPadding(node))
    .map(({ key, node, bits }) => [
      key,
      source.attempt(node, 8, () => {
        const { shape } = node;
        const values = plan.overrideFor(node, [...site.path, key]);
        if (values) return source.pick(values);
        if (shape.kind === "integer") return integer(shape, source);
        if (shape.kind === "constant") return shape.value;
        if (shape.kind === "bool") return source.among([false, true]);
        if (shape.kind !== "enumBits") throw new Rejection(`bits can't hold a ${shape.kind}`);
        const max = bits > 48 ? 2n ** BigInt(bits) - 1n : 2 ** bits - 1;
        return enumeration(node, shape, source, () => integer({ min: 0, max }, source));
      }),
    ]);
  return Object.fromEntries(entries);
}
