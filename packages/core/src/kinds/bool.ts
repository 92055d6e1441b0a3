import { defineCodec } from "../codec.ts";
import { expected } from "../engine/fault.ts";
import { BOOL } from "../engine/node.ts";
import type { CodecOf } from "../types/codec.ts";
import type { ScalarFacts } from "../types/integer.ts";

/** A boolean in one byte. */
export type Bool = CodecOf<ScalarFacts<"bool", 1, boolean, boolean, "bool">>;

export function checkBoolean(value: unknown): boolean {
  if (typeof value !== "boolean") throw expected("a boolean", value);
  return value;
}

function boolean(strict: boolean): never {
  return defineCodec({
    shape: { kind: "bool" },
    size: 1,
    traits: BOOL,
    read(input) {
      const byte = input.bytes[input.take(1)] as number;
      if (strict && byte > 1) throw expected("0 or 1", byte);
      return byte !== 0;
    },
    write(output, value) {
      const byte = checkBoolean(value) ? 1 : 0;
      const start = output.take(1);
      output.bytes[start] = byte;
    },
    emitRead(code) {
      const byte = code.local("b[p++]");
      if (strict) code.require(`${byte}<2`);
      return code.local(`${byte}!==0`);
    },
    emitWrite(code, value) {
      code.require(`typeof ${value}==="boolean"`);
      code.line(`b[p++]=${value}?1:0;`);
    },
  });
}

/** One byte, 0 or 1. Any other byte is an error. */
export const bool: Bool = /* @__PURE__ */ boolean(true);
/** One byte; anything but 0 is true. True is written as 1. */
export const looseBool: Bool = /* @__PURE__ */ boolean(false);
