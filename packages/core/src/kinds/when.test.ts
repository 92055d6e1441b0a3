import { array, padding, ref, struct, u8, when } from "@bytefit/core";
import { u16be } from "@bytefit/endian";
import { caught, expectBadValue, expectWire, hex } from "@bytefit/test-support";
import { expect, it } from "vitest";

const Versioned = struct({
  version: u8,
  extra: when(ref("version"), (version) => version >= 2, u16be),
});

it("is there only if the field passes the test", () => {
  expectWire(Versioned, { version: 1, extra: undefined }, "01");
  expectWire(Versioned, { version: 2, extra: 7 }, "02 0007");
});

it("refuses a value whose presence contradicts the field", () => {
  const failure = { code: "invalid-value", path: ["extra"], offset: 1 };
  expectBadValue(Versioned, { version: 1, extra: 7 }, failure);
  expectBadValue(Versioned, { version: 2 }, failure);
});

it("tests the value that a later field fills in", () => {
  const List = struct({
    n: u8,
    first: when(ref("n"), (n) => n > 0, u8),
    items: array(u8, ref("n")),
  });
  expectWire(List, { first: 9, items: [1] }, "01 09 01", {
    decoded: { n: 1, first: 9, items: [1] },
  });
  expectBadValue(List, { n: 1, first: 9, items: [] }, { code: "invalid-value", path: ["first"] });
});

it("writes padding by the test alone", () => {
  const Even = struct({ n: u8, pad: when(ref("n"), (n) => n % 2, padding(1)) });
  expect(Even.encode({ n: 1 })).toEqual(hex("01 00"));
  expect(Even.encode({ n: 2 })).toEqual(hex("02"));
});

it("makes what the test throws the cause", () => {
  const cause = new Error("no");
  const Broken = struct({
    a: u8,
    b: when(
      ref("a"),
      () => {
        throw cause;
      },
      u8,
    ),
  });
  expect(caught(() => Broken.decode(hex("0102")))).toMatchObject({ path: ["b"], cause });
});
