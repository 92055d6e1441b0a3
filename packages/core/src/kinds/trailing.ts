import { Fault, schemaError } from "../engine/fault.ts";
import { PARTIAL } from "../engine/generator.ts";
import { type CodecNode, defineNode, GREEDY, type NodeDefinition } from "../engine/node.ts";
import { bareShape } from "../engine/shape.ts";
import { bytesLeft } from "./length.ts";

/** The flag that `rest` stands for. It takes no bytes, and is set if any are left. */
function restFlag(traits: number): CodecNode {
  return defineNode({
    shape: { kind: "rest" },
    size: 0,
    traits,
    read: (input) => input.pos < input.end || bytesLeft(input) > 0,
    write(output, present) {
      if (!present && output.restEnd < 0) output.restEnd = output.pos;
    },
    emitRead(code) {
      code.require(`p<e||!(m&${PARTIAL})`);
      return code.local("p<e");
    },
    emitWrite(code, present) {
      code.line(`if(!${present}&&${code.output()}.restEnd<0)w.restEnd=p;`);
    },
  });
}

/** The definition of `optional(rest, inner)`. */
export function trailing(inner: CodecNode): NodeDefinition {
  if (inner.maxSize === 0) throw schemaError("a value of no bytes can't show that it is there");
  // These need no value, so they are always written, and more may follow them.
  const always = ["padding", "constant"].includes(bareShape(inner).kind);
  const flag = restFlag(always ? 0 : GREEDY);
  return {
    shape: { kind: "optional", flag, inner },
    maxSize: inner.maxSize,
    parts: [{ node: flag }, { node: inner }],
    settle: inner.settle && ((value) => (value === undefined ? value : inner.settle?.(value))),
    read: (input) => (flag.read(input) ? inner.read(input) : undefined),
    write(output, value) {
      if (value === undefined && !always) return flag.write(output, false);
      if (!always && output.restEnd >= 0) {
        throw new Fault(
          "invalid-value",
          "is given, but an earlier field is absent or takes the rest",
        );
      }
      const start = output.pos;
      inner.write(output, value);
      if (output.pos === start) {
        throw new Fault("invalid-value", "takes no bytes, so it would be read as absent");
      }
    },
    emitRead(code) {
      const result = code.local();
      code.line(`if(${code.read(flag)}){`);
      code.line(`${result}=${code.read(inner)}}`);
      return result;
    },
    emitWrite(code, value) {
      const present = code.local(`${always}||${value}!==undefined`);
      if (!always) code.write(flag, present);
      code.line(`if(${present}){`);
      const start = code.local("p");
      code.write(inner, value);
      code.require(`p>${start}`);
      code.line("}");
    },
  };
}
