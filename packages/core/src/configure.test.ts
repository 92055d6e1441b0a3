import { configure, string, struct, u8, u16 } from "@bytefit/core";
import { nodeOf } from "@bytefit/core/protocol";
import { be } from "@bytefit/endian";
import {
  codeGenerationAllowed,
  expectBadBytes,
  expectFailure,
  hex,
  toHex,
} from "@bytefit/test-support";
import { afterEach, expect, it, vi } from "vitest";

const define = () => be(struct({ id: u16, name: string(u8) }));
const value = { id: 1, name: "é" };

function roundTrip(codec) {
  const wire = codec.encode(value);
  expect(toHex(wire)).toBe("00 01 02 c3 a9");
  expect(codec.decode(wire)).toEqual(value);
}

function refuseCodeGeneration() {
  const attempt = vi.fn();
  vi.stubGlobal(
    "Function",
    new Proxy(Function, {
      construct() {
        attempt();
        throw new EvalError("refused");
      },
    }),
  );
  return attempt;
}

afterEach(() => {
  vi.unstubAllGlobals();
  configure({ jit: "eager" });
});

it("never tries to generate code with jit off, even after a failure", () => {
  const attempt = refuseCodeGeneration();
  configure({ jit: false });
  const codec = define();
  expectBadBytes(codec, "00", "truncated");
  for (let use = 0; use < 5; use++) roundTrip(codec);
  expect(attempt).not.toHaveBeenCalled();
});

it("tries only once where generation is refused after import", () => {
  configure({ jit: "eager" });
  const attempt = refuseCodeGeneration();
  for (let use = 0; use < 5; use++) roundTrip(define());
  expect(attempt).toHaveBeenCalledOnce();
});

it("stops using code that it has already generated", () => {
  const codec = define();
  const { decode } = codec;
  configure({ jit: false });
  expect(decode(hex("0001 02c3a9"))).toEqual(value);
  expect(nodeOf(codec).coldUses).toBe(1);
});

it.runIf(codeGenerationAllowed)(
  "by default interprets each of many codecs at most once each way",
  () => {
    configure({ jit: true });
    const codecs = Array.from({ length: 40 }, define);
    for (let use = 0; use < 3; use++) codecs.forEach(roundTrip);
    expect(Math.max(...codecs.map((codec) => nodeOf(codec).coldUses))).toBe(2);
  },
);

it("refuses an unknown mode", () => {
  expectFailure(() => configure({ jit: "off" }), "invalid-value");
});

it("changes nothing when it is given nothing", () => {
  configure();
  roundTrip(define());
});
