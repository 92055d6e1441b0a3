import { show } from "./fault.ts";
import { toBytes } from "./memory.ts";

// Finding, and wording, that a constant or a checksum is not what it should be.

const MAX_SHOWN = 32;

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

/** Like `show`, but with the bytes of a view spelt out: `<89 50>`. */
export function showContent(value: unknown): string {
  if (!ArrayBuffer.isView(value)) return show(value);
  const bytes = toBytes(value);
  const pairs = Array.from(bytes.subarray(0, MAX_SHOWN), (byte) =>
    byte.toString(16).padStart(2, "0"),
  );
  return `<${pairs.join(" ")}${bytes.length > MAX_SHOWN ? " …" : ""}>`;
}
