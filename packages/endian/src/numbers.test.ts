import { expectWire, hex } from "@bytefit/test-support";
import { it } from "vitest";
import * as numbers from "./numbers.ts";

const minusTwoAsFloat = "c0";

it.each(Object.entries(numbers))("%s is what its name says", (name, codec) => {
  const [, kind, bits, order] = /^([uif])(\d+)(be|le)$/.exec(name);
  const wire = hex((kind === "f" ? minusTwoAsFloat : "80").padEnd(bits / 4, "0"));
  const top = bits > 48 ? 1n << BigInt(bits - 1) : 2 ** (bits - 1);
  expectWire(codec, { u: top, i: -top, f: -2 }[kind], order === "be" ? wire : wire.reverse());
});
