import { hex } from "@bytefit/test-support";
import { expect, test } from "vitest";
import { parseHex } from "./hex.ts";

test.each([
  "dead05ef",
  "DE AD 05 EF\r\n",
  "de:ad:05:ef",
  "DE-AD-05-EF",
  "0xDEAD05EF",
  "{ 0xde, 0XAD, 0x5, 0xef, };",
  '"\\xde\\xad\\x05\\xef"',
  "dead\u00a005ef",
  "de ad # first\n05 ef // second",
])("%j is the bytes de ad 05 ef", (text) => {
  expect([...parseHex(text)]).toEqual([...hex("dead05ef")]);
});

test.each([
  ["de ad\nbe eg", 'line 2, column 4: "eg" is not hex'],
  ["dea", '"dea" has an odd number of hex digits'],
  ["[1, 20]", '"1" has an odd number'],
  ["de 0x", '"0x" is not hex'],
  ["de / ad", '"/" is not hex'],
  ["00000000: 6162  ab", "a dump with offsets"],
  ["0000   de ad\n0010   be ef", "a dump with offsets"],
])("%j is refused", (text, message) => {
  expect(() => parseHex(text)).toThrow(message);
});
