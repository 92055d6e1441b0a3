// biome-ignore-all lint/style/noNonNullAssertion: this code is the limit because it checks nothing
import type { Vertex } from "../../workloads.ts";

export const vertices = {
  decode(b: Uint8Array): Vertex[] {
    const view = new DataView(b.buffer, b.byteOffset, b.length);
    const count = view.getUint32(0, true);
    const items = new Array<Vertex>(count);
    for (let i = 0, at = 4; i < count; i++, at += 12) {
      items[i] = {
        x: view.getFloat32(at, true),
        y: view.getFloat32(at + 4, true),
        z: view.getFloat32(at + 8, true),
      };
    }
    return items;
  },
  encode(items: Vertex[]): Uint8Array {
    const buffer = new ArrayBuffer(4 + items.length * 12);
    const view = new DataView(buffer);
    view.setUint32(0, items.length, true);
    for (let i = 0, at = 4; i < items.length; i++, at += 12) {
      const { x, y, z } = items[i]!;
      view.setFloat32(at, x, true);
      view.setFloat32(at + 4, y, true);
      view.setFloat32(at + 8, z, true);
    }
    return new Uint8Array(buffer);
  },
};

/** A plain copy. Unlike `slice`, this constructor does not zero the memory first. */
export const f32le = {
  decode: (b: Uint8Array) => new Float32Array(new Uint8Array(b).buffer),
  encode: (values: Float32Array) => new Uint8Array(new Float32Array(values).buffer),
};

function swapped(source: ArrayBufferView): ArrayBuffer {
  const view = new DataView(source.buffer, source.byteOffset, source.byteLength);
  const count = source.byteLength >> 2;
  const words = new Int32Array(count);
  for (let i = 0; i < count; i++) words[i] = view.getInt32(i << 2);
  return words.buffer;
}

export const f32be = {
  decode: (b: Uint8Array) => new Float32Array(swapped(b)),
  encode: (values: Float32Array) => new Uint8Array(swapped(values)),
};
