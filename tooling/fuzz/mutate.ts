import type { Choices } from "@bytefit/random-definitions";

type Edit = (bytes: Uint8Array, at: number, choose: Choices, donor: Uint8Array) => Uint8Array;

const EDGES = [0, 1, 0x7f, 0x80, 0xff];

function splice(bytes: Uint8Array, at: number, dropped: number, added: Uint8Array): Uint8Array {
  const tail = bytes.subarray(at + dropped);
  const result = new Uint8Array(at + added.length + tail.length);
  result.set(bytes.subarray(0, at));
  result.set(added, at);
  result.set(tail, at + added.length);
  return result;
}

function pieceOf(donor: Uint8Array, choose: Choices): Uint8Array {
  const start = choose.between(0, donor.length);
  return donor.subarray(start, start + choose.between(1, 32));
}

/** An edit that changes one byte in place. */
function change(to: (old: number, choose: Choices) => number): Edit {
  return (bytes, at, choose) => bytes.fill(to(bytes[at] ?? 0, choose), at, at + 1);
}

// Most edits keep the length, so that many inputs are still accepted and reach the encoder.
const EDITS: readonly Edit[] = [
  change((old, choose) => old ^ (1 << choose.between(0, 7))),
  change((old, choose) => old + choose.among([1, -1, 2, -2, 4, -4])),
  change((_old, choose) => choose.among(EDGES)),
  change((_old, choose) => choose.between(0, 255)),
  change((_old, choose) => choose.between(0, 20)),
  (bytes, at, choose) => bytes.fill(choose.among(EDGES), at, at + choose.among([2, 4, 8])),
  (bytes, at, choose, donor) => {
    bytes.set(pieceOf(donor, choose).subarray(0, bytes.length - at), at);
    return bytes;
  },
  (bytes, at, choose, donor) => splice(bytes, at, 0, pieceOf(donor, choose)),
  (bytes, at, choose) => splice(bytes, at, choose.among([1, 2, 4, Infinity]), new Uint8Array()),
];

/** Headers decide how the rest is read, so they get half of the edits. */
const HEADER = 64;

/** A copy of one of `seeds` with up to four edits, some of which take bytes from another. */
export function mutate(seeds: readonly Uint8Array[], choose: Choices): Uint8Array {
  let bytes: Uint8Array = choose.among(seeds).slice();
  for (let edits = choose.among([1, 1, 1, 2, 2, 4]); edits > 0; edits--) {
    const reach = choose.oneIn(2) ? bytes.length : Math.min(bytes.length, HEADER);
    const at = choose.between(0, Math.max(reach - 1, 0));
    bytes = choose.among(EDITS)(bytes, at, choose, choose.among(seeds));
  }
  return bytes;
}
