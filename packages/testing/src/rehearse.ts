import {
  type CodecNode,
  DEFAULT_MAX_DEPTH,
  GrowingOutput,
  Input,
  locate,
} from "@bytefit/core/protocol";
import type { Holder } from "./holder.ts";
import type { Site } from "./site.ts";
import { Rejection } from "./source.ts";

// Parts are tried on the codec itself, so no rule about what is valid has a second copy here.

const output = /* @__PURE__ */ new GrowingOutput(256);

/** Stands in for the structs around `node`, with a slot for each field that it refers to. */
function scopeFor<Slot>(node: CodecNode, site: Site, slotOf: (holder: Holder) => Slot) {
  const holders = [...new Set(node.refs.map(({ path }) => site.holderAt(path)))];
  const targets = new Map(
    node.refs.map((use) => {
      const holder = site.holderAt(use.path);
      const slot = holders.indexOf(holder);
      const { isBool } = holder;
      return [use, { slot, path: use.path, field: 0, isBool, pending: false, settle: undefined }];
    }),
  );
  return { holders, parent: undefined, targets, slots: holders.map(slotOf), field: 1 };
}

function rejecting<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (thrown) {
    throw new Rejection(locate(thrown, 0).reason);
  }
}

/** Writes one part, and fills in the fields that it refers to. */
export function write(node: CodecNode, value: unknown, site: Site): Uint8Array {
  const scope = scopeFor(node, site, (holder) => ({
    value: holder.value,
    derived: holder.isSettled,
    assumptions: [],
  }));
  rejecting(() => {
    output.begin(0, site.order, DEFAULT_MAX_DEPTH);
    output.restEnd = -1;
    output.scope = scope;
    node.write(output, value);
    output.close();
  });
  const bytes = output.bytes.slice(0, output.pos);
  for (const [index, { derived, value: held }] of scope.slots.entries()) {
    if (derived) scope.holders[index]?.settle(held);
  }
  return bytes;
}

/** Reads back one part that was written. */
export function read(node: CodecNode, bytes: Uint8Array, site: Site): unknown {
  const input = new Input(bytes, 0, { order: site.order });
  input.inRegion = true;
  input.scope = scopeFor(node, site, (holder) => holder.value);
  return rejecting(() => node.read(input));
}

/** Whether `action` gets through without a rejection. */
export function succeeds(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch (thrown) {
    if (thrown instanceof Rejection) return false;
    throw thrown;
  }
}
