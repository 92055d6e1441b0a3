import { assertIntact, call, checkFunction, INTACT } from "../engine/callback.ts";
import { Fault, schemaError, show } from "../engine/fault.ts";
import { type CodecNode, defineNode } from "../engine/node.ts";
import type { LengthFormula, Ref } from "../types/length.ts";
import type { RefObject, RefUse, Role } from "./contract.ts";
import { linkStruct } from "./linked-struct.ts";
import { emitFill, fill, lookUp } from "./scope.ts";

/** How a length follows from a field: length = field × times − minus. */
export interface RefOptions {
  readonly times?: number | undefined;
  readonly minus?: number | undefined;
}

/** The use of a ref in one role. */
export function useOf(
  { path, times, minus, formula }: Ref,
  role: Role,
  decide?: RefUse["decide"],
): RefUse {
  if (role !== "length" && (times !== 1 || minus !== 0 || formula)) {
    const option = formula ? "decode and encode" : "times or minus";
    throw schemaError(`the ref to ${path} has ${option}, which only a length can use`);
  }
  const unbound = `the ref to ${path} names no field: add it, earlier, to this or an enclosing struct`;
  return { path: path.split("."), role, decide, unbound, link: linkStruct };
}

function refNode(source: Ref, role: Role, tags: RefUse["tags"]): CodecNode {
  const { times, minus, formula } = source;
  const use = { ...useOf(source, role), tags };
  const scaled = times !== 1 || minus !== 0 || !!formula;

  function toLength(held: unknown): unknown {
    if (typeof held !== "number" && typeof held !== "bigint") return held;
    const length = formula ? call(formula.decode, Number(held)) : Number(held) * times - minus;
    if (length >= 0) return length;
    throw new Fault(
      "out-of-range",
      `${source.path} is ${show(held)}, which gives a length of ${show(length)}`,
    );
  }

  function toHeld(length: number): number {
    const held = formula ? call(formula.encode, length) : (length + minus) / times;
    if (Number.isInteger(held) && (!formula || call(formula.decode, held) === length)) return held;
    const how = formula
      ? `by ${source.path}`
      : `as ${source.path} × ${times}${minus ? ` − ${minus}` : ""}`;
    throw new Fault("out-of-range", `a length of ${length} can't be expressed ${how}`);
  }

  return defineNode({
    shape: { kind: "ref", path: use.path, times, minus, formula },
    size: 0,
    refs: [use],
    read(input) {
      const { content } = lookUp(input.scope, use);
      const value = role === "length" ? toLength(content) : content;
      if (formula) assertIntact(input);
      return value;
    },
    write(output, value) {
      const { content, target } = lookUp(output.scope, use);
      const counted = role === "flag" && !target.isBool;
      fill(content, target, scaled ? toHeld(value as number) : counted ? Number(value) : value);
    },
    emitRead(code) {
      const { content } = lookUp(code.scope, use);
      if (!scaled) return content;
      if (formula) {
        const length = code.local(`${code.use(toLength)}(${content})`);
        code.require(INTACT);
        return length;
      }
      const number = `typeof ${content}==="number"`;
      return code.local(
        `${number}?${content}*${times}-(${minus}):${code.use(toLength)}(${content})`,
      );
    },
    emitWrite(code, value) {
      const { content, target } = lookUp(code.scope, use);
      if (formula) return emitFill(code, content, code.local(`${code.use(toHeld)}(${value})`));
      const counted = role === "flag" && !target.isBool;
      const held = code.local(
        scaled ? `(${value}+${minus})/${times}` : counted ? `+${value}` : value,
      );
      if (scaled) code.require(`Number.isInteger(${held})`);
      emitFill(code, content, held);
    },
  });
}

function formulaOf({
  decode,
  encode,
  times,
  minus,
}: RefOptions & Partial<LengthFormula>): LengthFormula | undefined {
  if (decode === undefined && encode === undefined) return undefined;
  if (times !== undefined || minus !== undefined) {
    throw schemaError("a ref takes times and minus, or decode and encode, but not both");
  }
  return {
    decode: checkFunction(decode, "decode"),
    encode: checkFunction(encode, "encode"),
  } as LengthFormula;
}

/**
 * Points at an earlier field of this or an enclosing struct, to use as a length, a tag or a flag.
 * `encode` fills that field in. Dots lead into structs and bitfields.
 *
 * @example
 * struct({ count: u8, flags: u8, items: array(u16, ref("count")) });
 * bytes(ref("first.words", { times: 4, minus: 20 }));
 * array(Rgb, ref("size", { decode: (size) => 2 << size, encode: (count) => Math.log2(count) - 1 }));
 */
export function ref<Path extends string>(
  path: Path,
  options?: RefOptions | LengthFormula,
): Ref<Path> {
  const { times = 1, minus = 0 } = (options ?? {}) as RefOptions;
  if (typeof path !== "string") throw schemaError(`a ref takes a field's name, got ${show(path)}`);
  if (!Number.isSafeInteger(times) || times < 1 || !Number.isSafeInteger(minus)) {
    throw schemaError(
      `times must be an integer from 1 up and minus an integer, got ${show(times)} and ${show(minus)}`,
    );
  }
  const made: Ref<Path> & RefObject = {
    path,
    times,
    minus,
    formula: formulaOf(options ?? {}),
    "~bind": (role, tags) => refNode(made, role, tags),
  };
  return Object.freeze(made);
}
