import { toHex } from "@bytefit/test-support";
import { afterEach, expect, it, vi } from "vitest";

afterEach(() => {
  vi.unstubAllGlobals();
});

/** Like a browser's, it refuses shared memory; like a small runtime's, it knows only UTF-8. */
class StrictDecoder extends TextDecoder {
  constructor(label, options) {
    if (label !== "utf-8") throw new RangeError(label);
    super(label, options);
  }

  decode(input) {
    if (input.buffer instanceof SharedArrayBuffer) throw new TypeError("shared memory");
    return super.decode(input);
  }
}

it.each([
  ["utf-8", "hi"],
  ["utf-8", "é"],
  ["utf-8", "é".repeat(100)],
  ["latin1", "é"],
  ["utf-16le", "é"],
])("reads %s from shared memory with nothing of Node's (%#)", async (encoding, text) => {
  vi.resetModules();
  const core = await import("./index.ts");
  const wanted = Buffer.from(text, encoding);
  const memory = new Uint8Array(new SharedArrayBuffer(wanted.length));
  vi.stubGlobal("TextDecoder", StrictDecoder);
  for (const name of ["Buffer", "process", "TextEncoder"]) vi.stubGlobal(name, undefined);
  const codec = core.string(core.rest, { encoding });
  memory.set(codec.encode(text));
  const decoded = codec.decode(memory);
  vi.unstubAllGlobals();
  expect(toHex(memory)).toBe(toHex(wanted));
  expect(decoded).toBe(text);
});
