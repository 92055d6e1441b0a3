import { readFileSync } from "node:fs";
import { hex } from "@bytefit/test-support";
import type { ByteOrder } from "bytefit";

/** A value and its bytes, for the codec that the module `entry` exports as `name`. */
export interface Vector {
  entry: string;
  name: string;
  order: ByteOrder | undefined;
  wire: string;
  value: unknown;
}

export const vectorsText: string = readFileSync(new URL("vectors.jsonl", import.meta.url), "utf8");

export const vectors = vectorsText
  .trim()
  .split("\n")
  .map((line) => revive(JSON.parse(line)) as Vector);

// A reviver for `JSON.parse` would drop the keys whose value is `undefined`.
function revive(json: unknown): unknown {
  if (json === null) return undefined;
  if (typeof json !== "object") return json;
  if (Array.isArray(json)) return json.map(revive);
  if ("$bigint" in json) return BigInt(json.$bigint as string);
  if ("$bytes" in json) return hex(json.$bytes as string);
  if ("$uint16" in json) return Uint16Array.from(json.$uint16 as number[]);
  return Object.fromEntries(Object.entries(json).map(([key, value]) => [key, revive(value)]));
}
