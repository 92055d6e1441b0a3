// For the libraries that have no bitfields, and convert a u16 instead.
import type { Ipv4 } from "../workloads.ts";

export interface Conversion<Wire, Value> {
  to(wire: Wire): Value;
  from(value: Value): Wire;
}

export const headBits: Conversion<number, Ipv4["head"]> = {
  to: (n) => ({ version: n >> 12, headerLength: (n >> 8) & 15, dscp: (n >> 2) & 63, ecn: n & 3 }),
  from: (head) => (head.version << 12) | (head.headerLength << 8) | (head.dscp << 2) | head.ecn,
};

export const fragmentBits: Conversion<number, Ipv4["fragment"]> = {
  to: (n) => ({ flags: n >> 13, offset: n & 0x1fff }),
  from: ({ flags, offset }) => (flags << 13) | offset,
};
