import { expected, locate, schemaError } from "../engine/fault.ts";
import type { Bits } from "../types/bitfield.ts";
import { type BitRun, integerRun, MAX_NUMBER_BITS } from "./bits.ts";

/** In a bitfield: bits that always hold `value`. Any other is an error both ways. Optional for `encode`. */
export function constantBits<Width extends number, const Value extends number>(
  bits: Width,
  value: Value,
): Bits<Width, Value, Value | undefined, never, "optional"> {
  const run = integerRun(bits, false);
  if (bits > MAX_NUMBER_BITS) throw schemaError(`a constant has at most ${MAX_NUMBER_BITS} bits`);
  try {
    run.toRaw(value);
  } catch (thrown) {
    throw schemaError(`the constant can't be written: ${locate(thrown, 0).reason}`);
  }
  const check = (found: unknown = value): number => {
    if (found !== value) throw expected(String(value), found);
    return value;
  };
  const emitCheck: BitRun["emitToRaw"] = (code, found) => {
    code.require(`${found}===${value}||${found}===undefined`);
    return String(value);
  };
  const constant: BitRun = {
    bits,
    node: { ...run.node, shape: { kind: "constant", inner: run.node, value }, settle: () => value },
    fromRaw: check,
    toRaw: check,
    emitFromRaw: emitCheck,
    emitToRaw: emitCheck,
  };
  return Object.freeze(constant) as never;
}
