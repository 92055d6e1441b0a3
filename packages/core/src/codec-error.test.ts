import { CodecError } from "@bytefit/core";
import { expect, it } from "vitest";

it("spells its path as code would", () => {
  const error = new CodecError("truncated", "short", {
    path: [0, "a", "b c", 3],
    offset: 41,
    needed: 2,
  });
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({ name: "CodecError", code: "truncated", offset: 41, needed: 2 });
  expect(error.message).toBe('[0].a["b c"][3] at byte 41: short');
});

it("has no position in its message if it was given none", () => {
  const error = new CodecError("schema", "wrong");
  expect(error).toMatchObject({ message: "wrong", path: [], offset: 0 });
  expect(error).not.toHaveProperty("cause");
});

it("tells a subclass from itself and from other errors", () => {
  class Special extends CodecError {}
  expect(new Special("limit", "")).toBeInstanceOf(CodecError);
  expect(new CodecError("limit", "")).not.toBeInstanceOf(Special);
  expect(new Error("")).not.toBeInstanceOf(CodecError);
});
