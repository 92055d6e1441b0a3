// The limit: tuned by hand, with no checks, for a little-endian host. Small messages use index
// arithmetic, since making a DataView costs more than they do; large ones make one per call.
// It keeps to what a portable library may use, and so does without Buffer.
import type { Contender } from "../../contender.ts";
import { f32be, f32le, vertices } from "./floats.ts";
import { ipv4 } from "./ipv4.ts";
import { itch, order } from "./itch.ts";
import { heap, setup, share, stack } from "./stratum.ts";

export const contender: Contender = {
  share,
  order,
  setup,
  ipv4,
  vertices,
  f32le,
  f32be,
  itch,
  stack,
  heap,
};
