import { locate, schemaError, show } from "./fault.ts";
import { Input } from "./input.ts";
import type { CodecNode } from "./node.ts";
import { DEFAULT_MAX_DEPTH } from "./options.ts";
import { GrowingOutput } from "./output.ts";

/**
 * Sends a value from a definition, such as a tag or a constant, through `node` and back. That
 * finds one that can't be written when it is defined, and gives it in the form that decoding will.
 */
export function rehearse(node: CodecNode, value: unknown, role: string): unknown {
  if (node.refs.length) throw schemaError(`the codec of ${role} can't depend on other fields`);
  const output = new GrowingOutput(new Uint8Array(16));
  output.begin(0, "big", DEFAULT_MAX_DEPTH);
  try {
    node.write(output, value);
    const input = new Input(output.bytes, 0, { order: "big" });
    input.end = output.pos;
    return node.read(input);
  } catch (thrown) {
    throw schemaError(`${role}, ${show(value)}, can't be written: ${locate(thrown, 0).reason}`);
  }
}
