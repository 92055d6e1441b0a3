import { countOf, Fault } from "./fault.ts";
import type { Input } from "./input.ts";
import type { Output } from "./output.ts";

/** Runs `read` on the next `size` bytes, all of which it must use. `start` is for `regionStarts`. */
export function readRegion(
  input: Input,
  size: number,
  read: () => unknown,
  start?: number,
): unknown {
  const { end, inRegion, region } = input;
  input.pos = input.take(size);
  input.end = input.pos + size;
  input.inRegion = true;
  input.region = { start, outerEnd: region?.outerEnd ?? end, parent: region };
  const value = read();
  if (input.pos < input.end) {
    throw new Fault("trailing-bytes", `${countOf(input.end - input.pos)} of its region left over`);
  }
  input.end = end;
  input.inRegion = inRegion;
  input.region = region;
  holdToBudget(input, input.pos);
  return value;
}

/** Follows a pointer's reads, which use up the budget without moving on, and so bring its end nearer. */
export function holdToBudget(input: Input, reached: number): void {
  if (reached > input.budgetEnd) {
    throw new Fault("limit", `reads ${countOf(reached - input.budgetEnd)} more than the budget`);
  }
  if (!input.inRegion) input.end = Math.min(input.end, input.budgetEnd);
}

/** Runs `write` as a region of its own, and returns the region's size. */
export function writeRegion(output: Output, write: () => void): number {
  const { pos: start, restEnd } = output;
  output.restEnd = -1;
  write();
  output.close();
  output.restEnd = restEnd;
  return output.pos - start;
}
