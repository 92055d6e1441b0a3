import { Generator, VERIFY } from "./generator.ts";
import { decode, decodeAt, encode, encodeInto } from "./methods.ts";
import type { CodecNode } from "./node.ts";
import { DEFAULT_MAX_DEPTH } from "./options.ts";
import { Output } from "./output.ts";
import { shared } from "./shared.ts";

// A codec's methods, generated whole for the common call: a Uint8Array and no options. Nothing
// stands between the caller and the field accesses, and any other call goes to the general form.

export type Method = (...args: never[]) => unknown;

const IS_BYTES = "b instanceof Uint8Array";
const IS_IN_BYTES = `${IS_BYTES}&&typeof s==="number"&&s>>>0===s&&s<=b.length`;

/** Above this size `encode` reports a failed allocation, which takes its general form. */
const MAX_DIRECT_SIZE = 1 << 24;

function generate(
  node: CodecNode,
  general: Method,
  parameters: string,
  guard: string,
  setUp: string,
  result: (value: string) => string,
): Method | null {
  const writing = general === encode || general === encodeInto;
  const code = new Generator(writing, undefined);
  const call = `return ${code.use(general)}(${code.use(node)},${parameters.replace("=0", "")},o`;
  code.growable = false;
  return code.build(
    () => {
      if (writing) code.write(node, "v");
      const value = writing ? "" : code.read(node);
      if (code.usesOutput) code.require("w.restEnd<0||w.restEnd===p");
      code.line(result(value));
    },
    (body) =>
      `function(${parameters},o){if(!(o===undefined&&${code.use(shared)}.active&&${guard}))${call});` +
      `{let d=${DEFAULT_MAX_DEPTH},m=${VERIFY},${setUp};` +
      `${code.usesOutput ? `const w=new ${code.use(Output)}(b);` : ""}${body}}${call},true)}`,
  );
}

export function generateDecode(node: CodecNode): Method | null {
  return generate(node, decode, "b", IS_BYTES, "p=0,e=b.length", (v) => `if(p===e)return ${v};`);
}

export function generateDecodeAt(node: CodecNode): Method | null {
  const result = (value: string): string => `return{value:${value},end:p};`;
  return generate(node, decodeAt, "b,s=0", IS_IN_BYTES, "p=s,e=b.length", result);
}

export function generateEncode(node: CodecNode): Method | null {
  if (!((node.size as number) <= MAX_DIRECT_SIZE)) return null;
  return generate(
    node,
    encode,
    "v",
    "true",
    `p=0,b=new Uint8Array(${node.size})`,
    () => "return b;",
  );
}

export function generateEncodeInto(node: CodecNode): Method | null {
  return generate(
    node,
    encodeInto,
    "v,b,s=0",
    IS_IN_BYTES,
    "p=s",
    () => "if(p<=b.length)return p;",
  );
}
