import { interpreted } from "../engine/calls.ts";
import type { NodeDefinition } from "../engine/node.ts";
import type { Field } from "../engine/shape.ts";
import { emitReadLinked, readLinked } from "./linked-read.ts";
import { writeLinked } from "./linked-write.ts";
import { emitWriteLinked } from "./linked-write-source.ts";
import { planLinks } from "./plan.ts";

/** Makes a struct serve the references, computed fields and checksums among its fields. */
export function linkStruct(fields: readonly Field[], plain: NodeDefinition): NodeDefinition {
  const plan = planLinks(fields);
  const refs = plan.free;
  if (!plan.targets.length && !fields.some(({ node }) => node.derivation))
    return { ...plain, refs };
  const interpreter: Pick<NodeDefinition, "read" | "write"> = {
    read: (input) => readLinked(plan, input),
    write: (output, value) => writeLinked(plan, output, value),
  };
  return {
    ...plain,
    ...interpreter,
    refs,
    shape: { ...plain.shape, kind: "struct", fields, filled: plan.filled },
    emitRead: (code) => emitReadLinked(plan, code),
    // Reading back is rare enough to leave to the interpreter.
    emitWrite: plan.fields.some(({ readBack }) => readBack)
      ? refs.length
        ? (code) => code.require("false")
        : interpreted(interpreter).emitWrite
      : (code, value) => emitWriteLinked(plan, code, value),
  };
}
