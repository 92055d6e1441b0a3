import { execFileSync } from "node:child_process";
import { describeWithTool } from "@bytefit/test-support";
import { createWav, Wav } from "bytefit/formats/wav";
import { expect, test } from "vitest";

const SCRIPT = `
import io, json, sys, wave
file = wave.open(io.BytesIO(sys.stdin.buffer.read()))
width, data = file.getsampwidth(), file.readframes(file.getnframes())
samples = [int.from_bytes(data[at:at + width], sys.byteorder, signed=width > 1) for at in range(0, len(data), width)]
print(json.dumps([file.getnchannels(), file.getframerate(), width * 8, samples]))
`;

describeWithTool("Python's wave module", "python3", (python) => {
  test.each([
    [8, Uint8Array.of(0, 128, 255)],
    [16, Int16Array.of(-32768, 1, 32767)],
    [24, Int32Array.of(-8388608, 1, 8388607)],
    [32, Int32Array.of(-2147483648, 1, 2147483647)],
  ])("reads %i-bit samples that follow a list with an odd entry", (bitsPerSample, samples) => {
    const wav = createWav(samples, { channels: 3, samplesPerSec: 48000, bitsPerSample });
    const list = { kind: "INFO", value: [{ id: "INAM", text: "ab\0" }] };
    wav.chunks.splice(1, 0, { data: { kind: "LIST", value: list } });
    const output = execFileSync(python, ["-c", SCRIPT], {
      input: Wav.encode(wav),
      encoding: "utf8",
    });
    expect(JSON.parse(output)).toEqual([3, 48000, bitsPerSample, [...samples]]);
  });
});
