import { expect, test } from "vitest";
import { verdict } from "../table.ts";
import { targets } from "./ratios.ts";

const result = (workload, times, tenth = false) => ({
  workload,
  direction: "decode",
  tenth,
  times,
});

const judge = (results, collections) =>
  targets({ results, collections }).map((target) => [target.name, target.value, verdict(target)]);

test("each target is judged on its worst event, against the fastest peer there", () => {
  const results = [
    result("share", { hand: 10, bytefit: 10, "no-jit": 100, "binary-parser": 40, solana: 300 }),
    result("itch", { hand: 10, bytefit: 20, "no-jit": 100, "binary-parser": 900, solana: 720 }),
    result("itch", { hand: 0.1, bytefit: 2 }, true),
  ];
  expect(judge(results, 1)).toEqual([
    ["bytefit ÷ hand, worst: itch decode", 2, "MISSED"],
    ["fastest peer ÷ bytefit, geometric mean", expect.closeTo(12), "met"],
    ["fastest peer ÷ bytefit, worst: share decode", 4, "met"],
    ["fastest interpreter ÷ no-jit, worst: share decode", 3, "aim met"],
    ["ten times the data, worst: itch decode", 10, "met"],
    ["collections in 10,000,000 StackWriter messages", 1, "MISSED"],
  ]);
});

test("a target whose contenders did not run is left out, not met", () => {
  expect(judge([result("share", { bytefit: 10 })], undefined)).toEqual([]);
});
