import { caught, expectBadBytes, expectBadValue, expectWire } from "@bytefit/test-support";
import { bytes, lazy, ref, repeatUntil, rest, struct, transform, u8 } from "bytefit";
import { expect, test } from "vitest";

const Run = repeatUntil(u8, (byte) => byte < 0x80);

test("the item that ends the list is kept", () => {
  expectWire(Run, [5], "05");
  expectWire(struct({ run: Run, next: u8 }), { run: [0x81, 0x80, 0], next: 7 }, "81 80 00 07");
});

test("input that stops before the last item is truncated", () => {
  expectBadBytes(Run, "81 82", { code: "truncated", path: [2], offset: 2 });
});

test("a list that would decode differently is refused", () => {
  expectBadValue(Run, [], "invalid-value");
  expectBadValue(Run, 5, "invalid-value");
  expectBadValue(Run, [0x81, 0x82], { code: "invalid-value", path: [1], offset: 1 });
  expectBadValue(Run, [1, 2], { message: "[0] at byte 0: ends the list, but is not last" });
});

test("the test sees an item as it will decode, derived fields and all", () => {
  const Blocks = repeatUntil(struct({ n: u8, data: bytes(ref("n")) }), (block) => block.n === 0);
  const [full, empty] = [{ data: Uint8Array.of(7) }, { data: new Uint8Array() }];
  const decoded = [
    { n: 1, ...full },
    { n: 0, ...empty },
  ];
  expectWire(Blocks, [full, empty], "01 07 00", { decoded });
  expectBadValue(Blocks, [empty, { n: 0, ...empty }], { path: [0], code: "invalid-value" });
});

test("a stale length does not count, also in an item with lazy", () => {
  const Block = struct({ n: u8, data: bytes(ref("n")), more: lazy(() => u8) });
  const stale = { n: 0, data: Uint8Array.of(5), more: 1 };
  expectBadValue(
    repeatUntil(Block, (block) => block.n === 0),
    [stale],
    { path: [0] },
  );
});

test("an item that does not decode again is named", () => {
  const cause = new Error("no");
  const Digit = transform(u8, {
    decode(byte) {
      if (byte > 9) throw cause;
      return byte;
    },
    encode: (digit) => digit,
  });
  const List = repeatUntil(struct({ digit: Digit }), (item) => item.digit === 0);
  const error = caught(() => List.encode([{ digit: 1 }, { digit: 10 }]));
  expect(error).toMatchObject({ message: "[1].digit at byte 1: no", cause });
});

test("an item with a ref to a field outside it is refused", () => {
  expect(caught(() => repeatUntil(struct({ a: u8, b: bytes(ref("n")) }), () => true)).code).toBe(
    "schema",
  );
});

test("a getter that changes its answer can't move the end", () => {
  const List = repeatUntil(struct({ more: u8 }), (item) => !item.more);
  let asked = 0;
  const fickle = {
    get more() {
      return asked++ % 2;
    },
  };
  expect(List.encode([fickle])).toEqual(Uint8Array.of(0));
});

test("what the test throws becomes the cause", () => {
  const cause = new Error("no");
  const Failing = repeatUntil(u8, () => {
    throw cause;
  });
  const failure = { cause, path: [0], offset: 0 };
  expect(caught(() => Failing.decode(Uint8Array.of(1)))).toMatchObject(failure);
  expect(caught(() => Failing.encode([1]))).toMatchObject(failure);
});

test("items that may be empty, or that take the rest, are refused", () => {
  expect(caught(() => repeatUntil(struct({}), () => true)).code).toBe("schema");
  expect(caught(() => repeatUntil(struct({ a: u8, b: bytes(rest) }), () => true)).code).toBe(
    "schema",
  );
});
