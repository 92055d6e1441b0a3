import { defineCodec, nodeOf } from "../codec.ts";
import { call, checkFunction } from "../engine/callback.ts";
import { schemaError, show } from "../engine/fault.ts";
import { transform } from "../kinds/transform.ts";
import { tuple } from "../kinds/tuple.ts";
import type { CodecOf } from "../types/codec.ts";
import type { AnyCodec, Fixed, Leaf, NotStruct } from "../types/facts.ts";
import type { NeedsOf, Ref } from "../types/length.ts";
import type { FieldValue } from "../types/refs.ts";
import type { RefObject } from "./contract.ts";
import { ref } from "./ref.ts";
import { lookUp } from "./scope.ts";

/** A `Value` that the fields at `Path` hold between them. It takes no bytes of its own. */
export type Refs<Path extends string, Value> = CodecOf<RefsFacts<Path, Value>>;

export interface RefsFacts<Path extends string, Value>
  extends Fixed<0>,
    Leaf<Value, Value, never, Path extends unknown ? NeedsOf<Ref<Path>> : never>,
    NotStruct<"transform"> {
  readonly align: 1;
}

type ValuesAt<Paths> = { [Index in keyof Paths]: FieldValue };

/** How a value follows from several fields, and they from it. */
export interface RefsFormula<Paths, Value> {
  decode(fields: ValuesAt<Paths>): Value;
  /** `current` is what each field holds so far: filled in by an earlier ref, or as the caller gave it. */
  encode(value: Value, current: ValuesAt<Paths>): ValuesAt<Paths>;
}

/**
 * A length or a tag that several earlier fields give together. `encode` fills them all in.
 *
 * @example
 * bytes(refs(["headerLength", "totalLength"], {
 *   decode: ([header, total]) => total - header,
 *   encode: (length, [header]) => [header, header + length],
 * }));
 */
export function refs<const Paths extends readonly string[], Value>(
  paths: Paths,
  formula: RefsFormula<Paths, Value>,
): Refs<Paths[number], NoInfer<Value>> {
  if (!Array.isArray(paths)) throw schemaError(`refs takes a list of names, got ${show(paths)}`);
  const { decode, encode } = (formula ?? {}) as RefsFormula<unknown[], unknown>;
  checkFunction(encode, "encode");
  const nodes = paths.map((path) => (ref(path) as Ref & RefObject)["~bind"]("tag"));
  const uses = nodes.flatMap((node) => node.refs);
  const fields = tuple(nodes.map((node): AnyCodec => defineCodec(node)));
  const inner = nodeOf(fields);
  const afresh = (value: unknown): never => encode(value, []) as never;
  return defineCodec({
    ...nodeOf(transform(fields, { decode, encode: afresh })),
    write(output, value) {
      const current = uses.map((use) => lookUp(output.scope, use).content.value);
      const filled = call((given) => encode(given, current), value);
      inner.write(output, filled);
    },
    emitWrite(code, value) {
      const current = uses.map((use) => lookUp(code.scope, use).content);
      code.write(inner, code.local(`${code.use(encode)}(${value},[${current}])`));
    },
  });
}
