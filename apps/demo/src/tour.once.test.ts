import { beforeAll, expect, test } from "vitest";
import { tour } from "./tour.ts";

let output = "";
beforeAll(async () => {
  for await (const line of tour()) output += `${line}\n`;
});

test("shows Swap's bytes, and sizes from the compiler", () => {
  expect(output).toContain("00 00 00 05 00 00 00 0a");
  expect(output).toMatch(/Swap>; +→ 8\n.*Standard>; +→ 24\n.*SetupConnection>; +→ 1291\n/);
});

test("shows the two compile errors and no other", () => {
  expect(output.match(/error TS.*/g)).toEqual([
    expect.stringContaining("Stratum V2 does not support signed fields: delta"),
    expect.stringContaining("needs 8 bytes, 4 left"),
  ]);
});

test("the pool answers each of the miner's three messages", () => {
  expect(output.match(/(?<=miner → pool {2}|pool → miner {2})\w+/g)).toEqual([
    "SetupConnection",
    "SetupConnectionSuccess",
    "OpenStandardMiningChannel",
    "OpenStandardMiningChannelSuccess",
    "SubmitSharesStandard",
    "SubmitSharesSuccess",
  ]);
  expect(output).toMatch(/SubmitSharesStandard +30 bytes/);
});

test("shows a batch, and the path to its damaged field", () => {
  expect(output).toContain("36000 bytes");
  expect(output).toContain("orders[3].stock at byte 132");
});
