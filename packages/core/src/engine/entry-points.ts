import { Generator, VERIFY } from "./generator.ts";
import { decode, decodeAt, encode, encodeInto, type Method } from "./methods.ts";
import { BORROWS, type CodecNode } from "./node.ts";
import { DEFAULT_MAX_DEPTH } from "./options.ts";
import { Output } from "./output.ts";
import { shared } from "./shared.ts";

/** Above this size the general form of `encode` is as fast, and reports a failed allocation. */
const MAX_DIRECT_SIZE = 4096;

/**
 * Generates a method whole, for the common call: a `Uint8Array` and no options. Nothing then stands
 * between the caller and the field accesses. Any other call goes to the general form, `method`.
 */
export function generateEntry(node: CodecNode, method: Method): unknown {
  const allocates = method === encode;
  const hasOffset = method === decodeAt || method === encodeInto;
  if (allocates && !((node.size as number) <= MAX_DIRECT_SIZE)) return null;
  if (method === encodeInto && node.traits & BORROWS) return null;
  const code = new Generator(allocates || method === encodeInto, undefined, false);
  const parameters = `${code.writing ? "v," : ""}${allocates ? "" : "b,"}${hasOffset ? "s," : ""}o`;
  const general = `${code.use(method)}(${code.use(node)}`;
  const isCommon =
    (allocates ? "" : "&&b instanceof Uint8Array&&b.length") +
    (hasOffset ? "&&(s===undefined||Number.isInteger(s)&&s>=0&&s<=b.length)" : "");
  return code.build(
    node,
    (value) =>
      code.writing
        ? `${code.usesOutput ? "if(w.restEnd<0||w.restEnd===p)" : ""}return ${allocates ? "b" : "p"}`
        : method === decode
          ? `if(p===e)return ${value}`
          : `return{value:${value},end:p}`,
    (body) =>
      `function(${parameters}){if(!(o===undefined&&${code.use(shared)}.active${isCommon}))return ${general},false,${parameters});` +
      `{let ${allocates ? `b=new Uint8Array(${node.size}),` : ""}p=${hasOffset ? "s??" : ""}0,x,e=b.length,` +
      `d=${DEFAULT_MAX_DEPTH},m=${VERIFY}${code.usesOutput ? `,w=new ${code.use(Output)}(b)` : ""};${body}}` +
      `return ${general},true,${parameters})}`,
  );
}
