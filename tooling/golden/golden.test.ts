import { isCodec } from "@bytefit/core/protocol";
import { hex, toHex } from "@bytefit/test-support";
import { describe, expect, test } from "vitest";
import { entryPoints } from "../api/entry-points.ts";
import { kinds, makeNoCodec } from "./kinds.ts";
import { vectors } from "./vectors.ts";

function expectGolden(codec, value, wire, options?) {
  expect(toHex(codec.encode(value, options))).toBe(toHex(hex(wire)));
  expect(codec.decode(hex(wire), options)).toStrictEqual(value);
}

test.for(Object.keys(kinds))("%s keeps its bytes", (name) => expectGolden(...kinds[name]));

const withCodecs = entryPoints.filter(({ name }) => /^(index$|formats\/)/.test(name));

describe.for(withCodecs)("$specifier", async ({ name: entry, source }) => {
  const exported = await import(source);
  const own = vectors.filter((vector) => vector.entry === entry);

  test.for(own)("$name keeps its bytes (order: $order)", ({ name, order, value, wire }) =>
    expectGolden(exported[name], value, wire, order && { order }),
  );

  test("has golden bytes for every codec, and for every function that makes one", () => {
    const covered = [...own.map(({ name }) => name), ...Object.keys(kinds), ...makeNoCodec];
    const needed = Object.keys(exported).filter(
      (name) => isCodec(exported[name]) || typeof exported[name] === "function",
    );
    expect(needed.filter((name) => !covered.includes(name))).toEqual([]);
  });
});
