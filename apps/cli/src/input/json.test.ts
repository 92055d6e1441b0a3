import { expect, test } from "vitest";
import { parseJson } from "./json.ts";

test.each([
  ["9007199254740991", 2 ** 53 - 1],
  ["100000000000000000000", 1e20],
  ["18446744073709551616", 2 ** 64],
  ["2.50e2", 250],
  ["0.07e2", 7],
  ["1.0E+300", 1e300],
  ["0.10000000000000001", 0.1],
  ["-0.0", -0],
  ["7.000", 7],
  ['["\\\\", "\\": 9007199254740993"]', ["\\", '": 9007199254740993']],
])("%s is read", (text, value) => {
  expect(parseJson(text)).toEqual(value);
});

test.each(["9007199254740993", "-18446744073709551615", "1e999", "1e-999", "1.00000000000000001"])(
  "%s is refused, not rounded",
  (number) => {
    expect(() => parseJson(`{\r\n "a": ${number}}`)).toThrow(
      `line 2, column 7: ${number} can't be exact`,
    );
  },
);

test.each([
  ['{"a": 1,\n "a": 2}', /line 2.*Duplicate key 'a'/],
  ['{"a": 1,\n}', /line 2, column 1: bad JSON: a trailing comma/],
  ["[NaN]", /go in quotes/],
  ["// note\n1", /comments are not allowed/],
  ["{}\n{}", /JSON Lines need --lines/],
  [" \n", /the input is empty/],
])("%j is refused with its cause", (text, message) => {
  expect(() => parseJson(text)).toThrow(message);
});
