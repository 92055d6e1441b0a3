import { type Codec, CodecError, type Infer } from "@bytefit/core";
import { EthernetHeader, EtherType, MAX_8023_LENGTH } from "./ethernet.ts";
import { IpProtocol, Ipv4Header } from "./ipv4.ts";
import { Ipv6Header } from "./ipv6.ts";
import { isLaterFragment } from "./ipv6-extensions.ts";
import { TcpHeader } from "./tcp.ts";
import { UdpHeader } from "./udp.ts";

/** The headers that a frame was found to have, and what follows them. */
export interface Dissection {
  ethernet?: Infer<typeof EthernetHeader>;
  ipv4?: Infer<typeof Ipv4Header>;
  ipv6?: Infer<typeof Ipv6Header>;
  udp?: Infer<typeof UdpHeader>;
  tcp?: Infer<typeof TcpHeader>;
  /** A view of what follows the last header that was read, without any padding. */
  payload: Uint8Array;
  /** How many more bytes the headers promise: the packet was snapped, or is a first fragment. */
  missing: number;
  /** Why the next header could not be read, if it is cut off or malformed. */
  error?: CodecError;
}

const IPV6_FIXED_SIZE = 40;
const NO_NEXT_HEADER = 59;
const lenient = { verifyChecksums: false };

/**
 * Reads as many of an Ethernet frame's headers as are there, without verifying checksums. Snapped,
 * offloaded and malformed packets do not throw.
 */
export function dissect(frame: Uint8Array): Dissection {
  const found: Omit<Dissection, "payload" | "missing"> = {};
  let captured = frame;
  let position = 0;
  let promised = 0;

  function read<Value>(header: Codec<Value>): Value {
    const { value, end } = header.decodeAt(captured, position, lenient);
    position = end;
    return value;
  }

  /** Ends the layer. Segmentation offload leaves a length of 0, which says nothing. */
  function endAt(end: number): void {
    if (end < position) return;
    promised = end;
    captured = captured.subarray(0, end);
  }

  /** Gives the protocol of the header that comes next, if one does. */
  function readNetwork(etherType: number): number | undefined {
    const start = position;
    if (etherType === EtherType.ipv4) {
      found.ipv4 = read(Ipv4Header);
      endAt(start + found.ipv4.totalLength);
      return found.ipv4.fragmentOffset === 0 ? found.ipv4.protocol : undefined;
    }
    if (etherType === EtherType.ipv6) {
      found.ipv6 = read(Ipv6Header);
      const { payloadLength, extensionHeaders, protocol } = found.ipv6;
      if (payloadLength > 0 || protocol === NO_NEXT_HEADER) {
        endAt(start + IPV6_FIXED_SIZE + payloadLength);
      }
      return isLaterFragment(extensionHeaders.at(-1)) ? undefined : protocol;
    }
    if (etherType <= MAX_8023_LENGTH) endAt(start + etherType);
    return undefined;
  }

  try {
    found.ethernet = read(EthernetHeader);
    const protocol = readNetwork(found.ethernet.etherType);
    const start = position;
    if (protocol === IpProtocol.tcp) found.tcp = read(TcpHeader);
    if (protocol === IpProtocol.udp) {
      found.udp = read(UdpHeader);
      endAt(start + found.udp.length);
    }
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    found.error = error;
  }
  const missing = Math.max(0, promised - captured.length);
  return { ...found, payload: captured.subarray(position), missing };
}
