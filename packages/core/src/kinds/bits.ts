import { locate, schemaError, show } from "../engine/fault.ts";
import type { Generator } from "../engine/generator.ts";
import { BIGINT, BOOL, type CodecNode, defineNode, SIGNED } from "../engine/node.ts";
import type { Shape } from "../engine/shape.ts";
import type { Bits, IntegerBits } from "../types/bitfield.ts";
import type { IntegerValue, WidthTrait } from "../types/integer.ts";
import { bigintShape, checkBigint, emitCheckBigint, widen } from "./big-integer.ts";
import { checkBoolean } from "./bool.ts";
import { type EnumOptions, enumTable, type NamesOf } from "./enum.ts";
import { checkNumber, emitCheckNumber, numberShape } from "./integer.ts";

/** A run's bits as an unsigned integer: a number up to 48 of them, a bigint above. */
export type Raw = number | bigint;

/** A member of a bitfield: how its value and its bits turn into each other. */
export interface BitRun {
  readonly bits: number;
  /** Describes it to profiles, references and tools. It takes no bytes and is never run. */
  readonly node: CodecNode;
  fromRaw(raw: Raw): unknown;
  toRaw(value: unknown): Raw;
  /** Both return source for an expression. */
  emitFromRaw(code: Generator, raw: string): string;
  emitToRaw(code: Generator, value: string): string;
}

export const MAX_NUMBER_BITS = 48;
const MAX_BITS = 2048;

function describe(shape: Shape, traits: number = 0, settle?: CodecNode["settle"]): CodecNode {
  return defineNode({
    shape,
    size: 0,
    traits,
    settle,
    read() {},
    write() {},
    emitRead: () => "undefined",
    emitWrite() {},
  });
}

function checkWidth(bits: unknown): number {
  if (Number.isInteger(bits) && (bits as number) > 0 && (bits as number) <= MAX_BITS)
    return bits as number;
  throw schemaError(`a width in bits must be an integer from 1 to ${MAX_BITS}, got ${show(bits)}`);
}

export function integerRun(bits: number, signed: boolean): BitRun {
  const name = (signed ? "i" : "u") + checkWidth(bits);
  const sign = signed ? SIGNED : 0;
  if (bits > MAX_NUMBER_BITS) {
    const shape = bigintShape(name, bits, signed);
    return {
      bits,
      node: describe(shape, sign | BIGINT, widen),
      fromRaw: (raw) => (signed ? BigInt.asIntN(bits, raw as bigint) : raw),
      toRaw: (value) => BigInt.asUintN(bits, checkBigint(value, shape)),
      emitFromRaw: (_code, raw) => (signed ? `BigInt.asIntN(${bits},${raw})` : raw),
      emitToRaw: (code, value) =>
        `BigInt.asUintN(${bits},${emitCheckBigint(code, value, bits, signed)})`,
    };
  }
  const shape = numberShape(name, bits, signed);
  const modulus = 2 ** bits;
  return {
    bits,
    node: describe(shape, sign),
    fromRaw: (raw) => (raw > shape.max ? (raw as number) - modulus : raw),
    toRaw: (value) => checkNumber(value, shape) + ((value as number) < 0 ? modulus : 0),
    emitFromRaw: (_code, raw) => (signed ? `${raw}>${shape.max}?${raw}-${modulus}:${raw}` : raw),
    emitToRaw(code, given) {
      const value = emitCheckNumber(code, given, shape);
      return signed ? `${value}<0?${value}+${modulus}:${value}` : value;
    },
  };
}

/** The seam at which a run takes on its computed type. */
function member(run: BitRun): never {
  return Object.freeze(run) as never;
}

function flagRun(): never {
  return member({
    bits: 1,
    node: describe({ kind: "bool" }, BOOL),
    fromRaw: (raw) => raw === 1,
    toRaw: (value) => (checkBoolean(value) ? 1 : 0),
    emitFromRaw: (_code, raw) => `${raw}===1`,
    emitToRaw(code, value) {
      code.require(`typeof ${value}==="boolean"`);
      return `${value}?1:0`;
    },
  });
}

/** In a bitfield: one bit, as a boolean. */
export const flag: Bits<1, boolean, boolean, "bool", "required"> = /* @__PURE__ */ flagRun();

/** In a bitfield: a two's complement integer. */
export function signedBits<Width extends number>(bits: Width): IntegerBits<Width, "signed"> {
  return member(integerRun(bits, true));
}

/** In a bitfield: bits that are written as zeros, skipped on reading, and absent from the value. */
export function padBits<Width extends number>(
  bits: Width,
): Bits<Width, undefined, undefined, never, "absent"> {
  const wide = checkWidth(bits) > MAX_NUMBER_BITS;
  return member({
    bits,
    node: describe({ kind: "padding" }),
    fromRaw: () => undefined,
    toRaw: () => (wide ? 0n : 0),
    emitFromRaw: () => "undefined",
    emitToRaw: () => (wide ? "0n" : "0"),
  });
}

/** In a bitfield: names for the values of an unsigned run, as `enumOf` gives them to a codec. */
export function enumBits<
  Width extends number,
  Members extends { readonly [name: string]: number | bigint | string },
  Open extends boolean = false,
>(
  bits: Width,
  members: Members,
  options?: EnumOptions<Open>,
): Bits<
  Width,
  NamesOf<Members> | (Open extends true ? IntegerValue<Width> : never),
  NamesOf<Members> | (Open extends true ? IntegerValue<Width> | number : never),
  WidthTrait<Width>,
  "required"
> {
  const run = integerRun(bits, false);
  const table = enumTable(members, !!options?.open, (value, role) => {
    try {
      return run.toRaw(value);
    } catch (thrown) {
      throw schemaError(`${role} can't be written: ${locate(thrown, 0).reason}`);
    }
  });
  const shape: Shape = { kind: "enumBits", members: table.members, open: table.open };
  return member({
    bits,
    node: describe(shape, run.node.traits, (value) =>
      table.settle(run.node.settle?.(value) ?? value),
    ),
    fromRaw: table.toName,
    toRaw: (value) => run.toRaw(table.toRaw(value)),
    emitFromRaw: table.emitToName,
    emitToRaw: (code, value) => run.emitToRaw(code, table.emitToRaw(code, value)),
  });
}
