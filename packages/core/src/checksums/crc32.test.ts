import { gzipSync } from "node:zlib";
import { checksum, crc32, struct, u8 } from "@bytefit/core";
import { u32be } from "@bytefit/endian";
import { hex } from "@bytefit/test-support";
import { expect, it } from "vitest";

it("gives the catalogue's check value", () => {
  expect(crc32(Buffer.from("123456789"))).toBe(0xcbf43926);
});

it("agrees with gzip's trailer at every short length", () => {
  const data = Uint8Array.from({ length: 70 }, (_, index) => index * 151);
  for (let end = 1; end <= data.length; end++) {
    const zipped = gzipSync(data.subarray(1, end));
    expect(crc32(data.subarray(1, end))).toBe(zipped.readUInt32LE(zipped.length - 8));
  }
});

it("counts its own field as zeros", () => {
  const zipped = gzipSync(hex("01 00000000 02"));
  const Page = struct({ a: u8, crc: checksum(u32be, crc32, { to: "b" }), b: u8 });
  expect(Page.decode(Page.encode({ a: 1, b: 2 })).crc).toBe(zipped.readUInt32LE(zipped.length - 8));
});
