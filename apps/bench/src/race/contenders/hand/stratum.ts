// biome-ignore-all lint/style/noNonNullAssertion: this code is the limit because it checks nothing
import { FRAME_SIZE, type Frame, type Setup, type Share, STACK_FRAMES } from "../../workloads.ts";
import { putU16le, putU32le, u16le, u32le } from "./numbers.ts";
import { putPrefixed, utf8 } from "./text.ts";

export const share = {
  decode: (b: Uint8Array): Share => ({
    channelId: u32le(b, 0),
    sequenceNumber: u32le(b, 4),
    jobId: u32le(b, 8),
    nonce: u32le(b, 12),
    ntime: u32le(b, 16),
    version: u32le(b, 20),
  }),
  encode(value: Share): Uint8Array {
    const b = new Uint8Array(24);
    putU32le(b, 0, value.channelId);
    putU32le(b, 4, value.sequenceNumber);
    putU32le(b, 8, value.jobId);
    putU32le(b, 12, value.nonce);
    putU32le(b, 16, value.ntime);
    putU32le(b, 20, value.version);
    return b;
  },
};

export const setup = {
  decode(b: Uint8Array): Setup {
    const port = 10 + b[9]!;
    const vendor = port + 2;
    const hardware = vendor + 1 + b[vendor]!;
    const firmware = hardware + 1 + b[hardware]!;
    const device = firmware + 1 + b[firmware]!;
    return {
      protocol: b[0]!,
      minVersion: u16le(b, 1),
      maxVersion: u16le(b, 3),
      flags: u32le(b, 5),
      endpointHost: utf8(b, 10, b[9]!),
      endpointPort: u16le(b, port),
      vendor: utf8(b, vendor + 1, b[vendor]!),
      hardwareVersion: utf8(b, hardware + 1, b[hardware]!),
      firmware: utf8(b, firmware + 1, b[firmware]!),
      deviceId: utf8(b, device + 1, b[device]!),
    };
  },
  /** Takes the text to be ASCII, as it is in the race. */
  encode(value: Setup): Uint8Array {
    const { endpointHost, vendor, hardwareVersion, firmware, deviceId } = value;
    const b = new Uint8Array(
      16 +
        endpointHost.length +
        vendor.length +
        hardwareVersion.length +
        firmware.length +
        deviceId.length,
    );
    b[0] = value.protocol;
    putU16le(b, 1, value.minVersion);
    putU16le(b, 3, value.maxVersion);
    putU32le(b, 5, value.flags);
    let at = putPrefixed(b, 9, endpointHost);
    putU16le(b, at, value.endpointPort);
    at = putPrefixed(b, at + 2, vendor);
    at = putPrefixed(b, at, hardwareVersion);
    at = putPrefixed(b, at, firmware);
    putPrefixed(b, at, deviceId);
    return b;
  },
};

function setFrame(view: DataView, at: number, { extensionType, msgType, payload }: Frame): void {
  view.setUint16(at, extensionType, true);
  view.setUint32(at + 2, msgType | (24 << 8), true);
  view.setUint32(at + 6, payload.channelId, true);
  view.setUint32(at + 10, payload.sequenceNumber, true);
  view.setUint32(at + 14, payload.jobId, true);
  view.setUint32(at + 18, payload.nonce, true);
  view.setUint32(at + 22, payload.ntime, true);
  view.setUint32(at + 26, payload.version, true);
}

const reused = new DataView(new ArrayBuffer(STACK_FRAMES * FRAME_SIZE));

export const stack = {
  encode(frames: Frame[]): void {
    const view = reused;
    for (let i = 0; i < frames.length; i++) setFrame(view, i * 30, frames[i]!);
  },
  written: () => new Uint8Array(reused.buffer),
};

export const heap = {
  decode(b: Uint8Array): Frame[] {
    const view = new DataView(b.buffer, b.byteOffset, b.length);
    const frames: Frame[] = [];
    for (let at = 0; at < b.length; at += 6 + (view.getUint32(at + 2, true) >>> 8)) {
      frames.push({
        extensionType: view.getUint16(at, true),
        msgType: b[at + 2]!,
        payload: {
          channelId: view.getUint32(at + 6, true),
          sequenceNumber: view.getUint32(at + 10, true),
          jobId: view.getUint32(at + 14, true),
          nonce: view.getUint32(at + 18, true),
          ntime: view.getUint32(at + 22, true),
          version: view.getUint32(at + 26, true),
        },
      });
    }
    return frames;
  },
  /** Doubles its memory as it goes: like a writer, it is not told how much is coming. */
  encode(frames: Frame[]): Uint8Array {
    let b = new Uint8Array(32);
    let view = new DataView(b.buffer);
    let at = 0;
    for (let i = 0; i < frames.length; i++, at += 30) {
      if (at + 30 > b.length) {
        const larger = new Uint8Array(b.length * 2);
        larger.set(b);
        b = larger;
        view = new DataView(b.buffer);
      }
      setFrame(view, at, frames[i]!);
    }
    return b.subarray(0, at);
  },
};
