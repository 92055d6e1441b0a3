import { defineCodec, nodeOf } from "../codec.ts";
import { INLINE_WEIGHT, readPart, writePart } from "../engine/calls.ts";
import { Fault, schemaError, show } from "../engine/fault.ts";
import { canonicalTag, emitMatch, isTag } from "../engine/match.ts";
import type { Bounds, CodecNode } from "../engine/node.ts";
import { asStruct, isStructSource, membersOf } from "../engine/objects.ts";
import { rehearse } from "../engine/rehearse.ts";
import type { Tag, UnionCase } from "../engine/shape.ts";
import { isRef } from "../refs/contract.ts";
import type { AnyCodec, Input } from "../types/codec.ts";
import type { CodecFor, Ref } from "../types/length.ts";
import type { Cases, Union } from "../types/union.ts";
import { listNames } from "./enum.ts";

/** Options for `union`. */
export interface UnionOptions<Fallback extends AnyCodec> {
  /** Reads what follows any other tag, as `{ kind: "unknown", tag, value }`. */
  readonly fallback?: Fallback;
}

function parseCases(given: unknown, tagNode: CodecNode | undefined): UnionCase[] {
  const owners = new Map<unknown, string>();
  return membersOf(given, "a union's cases").map(([key, entry]) => {
    if (!Array.isArray(entry) || !isTag(entry[0])) {
      throw schemaError(
        `the case ${key} must be a [tag, codec] pair, with an integer or string tag`,
      );
    }
    const tag = canonicalTag(tagNode ? rehearse(tagNode, entry[0], `the tag of ${key}`) : entry[0]);
    if (owners.has(tag))
      throw schemaError(`${owners.get(tag)} and ${key} have the same tag, ${show(tag)}`);
    owners.set(tag, key);
    return { key, tag: tag as Tag, node: nodeOf(entry[1], `the case ${key}`) };
  });
}

function choiceBounds(tag: CodecNode, choices: readonly CodecNode[]): Bounds {
  const minSize = tag.minSize + Math.min(...choices.map((node) => node.minSize));
  const maxSize = tag.maxSize + Math.max(...choices.map((node) => node.maxSize));
  const fixed = minSize === maxSize && [tag, ...choices].every((node) => node.size !== undefined);
  return { size: fixed ? minSize : undefined, minSize, maxSize };
}

/**
 * One of several cases, chosen by a tag, as `{ kind, value }`. The tag is a codec, which comes
 * first, or a `ref`, which `encode` fills in.
 *
 * @example
 * const Packet = union(u8, { ping: [1, Ping], data: [2, bytes(u8)] });
 * Packet.encode({ kind: "data", value: Uint8Array.of(7) }); // 02 01 07
 */
export function union<
  Source extends CodecFor<Tag> | Ref,
  const Given extends Cases<Source extends AnyCodec ? Input<Source> : Tag>,
  Fallback extends AnyCodec = never,
>(
  tag: Source,
  cases: Given,
  options?: UnionOptions<Fallback>,
): Union<Source, { -readonly [Kind in keyof Given]: Given[Kind][1] }, NoInfer<Fallback>> {
  // Tags that another field holds are checked by the struct that has that field.
  const inPlace = isRef(tag) ? undefined : nodeOf(tag, "a union's tag");
  const known = parseCases(cases, inPlace?.refs.length ? undefined : inPlace);
  const source = isRef(tag)
    ? tag["~bind"](
        "tag",
        known.map((it) => it.tag),
      )
    : nodeOf(tag);
  const fallback =
    options?.fallback === undefined ? undefined : nodeOf(options.fallback, "the fallback");
  const byTag = new Map<unknown, UnionCase>(known.map((it) => [it.tag, it]));
  const byKind = new Map<unknown, UnionCase>(known.map((it) => [it.key, it]));
  if (fallback && byKind.has("unknown"))
    throw schemaError('the fallback has the kind "unknown": rename that case');
  const choices = fallback ? [...known, { key: "unknown", node: fallback }] : known;
  if (!choices.length) throw schemaError("a union needs a case or a fallback");

  const large = choices.reduce((sum, { node }) => sum + node.weight, 0) > INLINE_WEIGHT;

  /** A known tag would decode as its own case, not as what was written. */
  function checkUnknown(given: unknown): unknown {
    const owner = byTag.get(canonicalTag(source.settle?.(given) ?? given));
    if (owner) throw new Fault("invalid-value", `the tag ${show(given)} belongs to ${owner.key}`);
    if (!isTag(given)) throw new Fault("invalid-value", `expected a tag, got ${show(given)}`);
    return given;
  }

  return defineCodec({
    ...choiceBounds(
      source,
      choices.map(({ node }) => node),
    ),
    shape: { kind: "union", tag: source, cases: known, fallback },
    parts: [{ node: source }, ...choices],
    read(input) {
      const found = source.read(input);
      const match = byTag.get(canonicalTag(found));
      if (match) return { kind: match.key, value: input.child("value", match.node) };
      if (!fallback) throw new Fault("invalid-value", `unknown tag ${show(found)}`);
      return { kind: "unknown", tag: found, value: input.child("value", fallback) };
    },
    write(output, value) {
      const choice = asStruct(value);
      const { kind } = choice;
      const match = byKind.get(kind);
      const node = match?.node ?? (kind === "unknown" ? fallback : undefined);
      if (!node) {
        const kinds = listNames(choices.map(({ key }) => key));
        throw new Fault("invalid-value", `expected as kind ${kinds}, got ${show(kind)}`);
      }
      source.write(output, match ? match.tag : checkUnknown(choice.tag));
      output.child("value", node, output.pick(choice, "value"));
    },
    emitRead(code) {
      const found = code.read(source);
      const result = code.local();
      const emitCase = (head: string, node: CodecNode): void =>
        code.line(`${result}={kind:${head},value:${readPart(code, node, large)}};`);
      emitMatch(
        code,
        found,
        known.map((it) => it.tag),
        (index) => emitCase(JSON.stringify(known[index]?.key), known[index]?.node as CodecNode),
        fallback && (() => emitCase(`"unknown",tag:${found}`, fallback)),
      );
      return result;
    },
    emitWrite(code, value) {
      code.require(isStructSource(value));
      emitMatch(
        code,
        code.local(`${value}.kind`),
        choices.map(({ key }) => key),
        (index) => {
          const match = known[index];
          const given = match ? code.use(match.tag) : `${code.use(checkUnknown)}(${value}.tag)`;
          code.write(source, code.local(given));
          writePart(code, choices[index]?.node as CodecNode, code.local(`${value}.value`), large);
        },
      );
    },
  });
}
