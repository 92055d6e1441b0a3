import { ref, string, struct, u16 } from "@bytefit/core";
import { be, le, ordered, u16be } from "@bytefit/endian";
import { expectBadBytes, expectBadValue, expectWire } from "@bytefit/test-support";
import { it } from "vitest";

const Tiff = struct({
  mark: string(2),
  body: ordered(
    ref("mark"),
    (mark) => ({ II: "little", MM: "big" })[mark],
    struct({ magic: u16, fixed: u16be }),
  ),
  after: u16,
});
const value = (mark) => ({ mark, body: { magic: 42, fixed: 1 }, after: 2 });

it("orders what has no order inside it, and nothing after it", () => {
  expectWire(be(Tiff), value("II"), "4949 2a00 0001 0002");
  expectWire(le(Tiff), value("MM"), "4d4d 002a 0001 0200");
});

it("refuses a mark that gives no order", () => {
  const failure = { code: "invalid-value", path: ["body"], offset: 2 };
  expectBadBytes(be(Tiff), "5858 2a00 0001 0002", failure);
  expectBadValue(be(Tiff), value("XX"), failure);
});
