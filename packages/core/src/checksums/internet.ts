import type { ByteSource } from "../engine/memory.ts";
import { checksumFunction } from "./digest.ts";

/**
 * The checksum of IPv4, ICMP, UDP and TCP (RFC 1071): the complement of the one's complement sum
 * of big-endian 16-bit words. Store it big-endian.
 */
export const internetChecksum: (bytes: ByteSource) => number = /* @__PURE__ */ checksumFunction(
  (bytes, start, end, holeStart, holeEnd) => {
    let sum = 0;
    let at = start;
    for (; at + 1 < end; at += 2) sum += ((bytes[at] as number) << 8) | (bytes[at + 1] as number);
    if (at < end) sum += (bytes[at] as number) << 8;
    for (at = Math.max(holeStart, start); at < holeEnd && at < end; at++) {
      sum -= (bytes[at] as number) << ((at - start) & 1 ? 0 : 8);
    }
    // Carrying around is arithmetic modulo 0xffff, in which only no sum at all is 0.
    return 0xffff - (sum && ((sum - 1) % 0xffff) + 1);
  },
);
