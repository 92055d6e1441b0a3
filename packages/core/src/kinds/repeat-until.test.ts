import { caught, expectBadBytes, expectBadValue, expectWire } from "@bytefit/test-support";
import { bytes, repeatUntil, rest, struct, u8 } from "bytefit";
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

test("what the test throws becomes the cause", () => {
  const cause = new Error("no");
  const Failing = repeatUntil(u8, () => {
    throw cause;
  });
  expect(caught(() => Failing.decode(Uint8Array.of(1))).cause).toBe(cause);
  expect(caught(() => Failing.encode([1])).cause).toBe(cause);
});

test("items that may be empty, or that take the rest, are refused", () => {
  expect(caught(() => repeatUntil(struct({}), () => true)).code).toBe("schema");
  expect(caught(() => repeatUntil(struct({ a: u8, b: bytes(rest) }), () => true)).code).toBe(
    "schema",
  );
});
