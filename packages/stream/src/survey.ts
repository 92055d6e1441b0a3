import { BORROWS, type CodecNode, OPAQUE } from "@bytefit/core/protocol";

/** What a stream must allow for in a codec. */
export interface Survey {
  /** A value may be a view of the input. */
  readonly borrows: boolean;
  /** A user's function sees positions, and may catch the error for bytes that are yet to come. */
  readonly custom: boolean;
}

const PLAIN: Survey = { borrows: false, custom: false };
const BORROWING: Survey = { borrows: true, custom: false };
const ANYTHING: Survey = { borrows: true, custom: true };

/** A `lazy` that builds a new codec at every level has no end. */
const MAX_NODES = 4096;

const surveys = /* @__PURE__ */ new WeakMap<CodecNode, Survey>();

export function surveyOf(node: CodecNode): Survey {
  if (!(node.traits & OPAQUE)) return node.traits & BORROWS ? BORROWING : PLAIN;
  let survey = surveys.get(node);
  if (!survey) surveys.set(node, (survey = lookInside(node)));
  return survey;
}

/** Traits stop at `lazy`, and a recursive codec would lose generated code if this did too. */
function lookInside(root: CodecNode): Survey {
  const nodes = new Set([root]);
  let survey = PLAIN;
  for (const { shape, traits, parts } of nodes) {
    if (traits & BORROWS) survey = BORROWING;
    if (!(traits & OPAQUE)) continue;
    if (shape.kind === "custom" || nodes.size > MAX_NODES) return ANYTHING;
    for (const { node } of parts) nodes.add(node);
    try {
      if (shape.kind === "lazy") nodes.add(shape.resolve());
    } catch {
      // Decoding reports it, with a path, if it ever gets there.
      return ANYTHING;
    }
  }
  return survey;
}
