// biome-ignore-all lint/style/noNonNullAssertion: this code is the limit because it checks nothing

export function u16le(b: Uint8Array, at: number): number {
  return b[at]! | (b[at + 1]! << 8);
}

export function u16be(b: Uint8Array, at: number): number {
  return (b[at]! << 8) | b[at + 1]!;
}

export function u32le(b: Uint8Array, at: number): number {
  return (b[at]! | (b[at + 1]! << 8) | (b[at + 2]! << 16) | (b[at + 3]! << 24)) >>> 0;
}

export function u32be(b: Uint8Array, at: number): number {
  return ((b[at]! << 24) | (b[at + 1]! << 16) | (b[at + 2]! << 8) | b[at + 3]!) >>> 0;
}

export function putU16le(b: Uint8Array, at: number, value: number): void {
  b[at] = value;
  b[at + 1] = value >> 8;
}

export function putU16be(b: Uint8Array, at: number, value: number): void {
  b[at] = value >> 8;
  b[at + 1] = value;
}

export function putU32le(b: Uint8Array, at: number, value: number): void {
  b[at] = value;
  b[at + 1] = value >> 8;
  b[at + 2] = value >> 16;
  b[at + 3] = value >> 24;
}

export function putU32be(b: Uint8Array, at: number, value: number): void {
  b[at] = value >> 24;
  b[at + 1] = value >> 16;
  b[at + 2] = value >> 8;
  b[at + 3] = value;
}

/**
 * Converts bigints through shared memory, which is far quicker than shifting them. The arrays are
 * in a closure because a bundler makes top-level constants variables, which V8 does not fold.
 */
export const { joinU64, putU64be, setU64be } = (() => {
  const whole = new BigUint64Array(1);
  const halves = new Int32Array(whole.buffer);
  return {
    joinU64(high: number, low: number): bigint {
      halves[0] = low;
      halves[1] = high;
      return whole[0]!;
    },
    putU64be(b: Uint8Array, at: number, value: bigint): void {
      whole[0] = value;
      putU32be(b, at, halves[1]!);
      putU32be(b, at + 4, halves[0]!);
    },
    setU64be(view: DataView, at: number, value: bigint): void {
      whole[0] = value;
      view.setInt32(at, halves[1]!);
      view.setInt32(at + 4, halves[0]!);
    },
  };
})();
