import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { type Infer, type Input, struct } from "@bytefit/core";
import { Frame, FrameHeader, SetupConnection } from "@bytefit/formats/sv2";
import { StackWriter } from "@bytefit/stack-writer";
import { decodeStream } from "@bytefit/stream";

type Incoming = Infer<typeof Frame>["message"];
type Outgoing = Input<typeof Frame>["message"];

const HOST = "127.0.0.1";
const anyHash = new Uint8Array(32).fill(0xff);

/** The longest frame of this exchange. */
const Longest = struct({ header: FrameHeader, payload: SetupConnection });
const writer = StackWriter.for(Longest);

/** If that message grew, this line would stop compiling. */
export const capacity: 1297 = writer.capacity;

/** Sends one frame, and returns its length. */
function send(socket: Socket, message: Outgoing): number {
  // A copy, because the socket may hold on to the bytes after the writer is used again.
  socket.write(writer.reset().write(Frame, { message }).toBytes());
  return writer.length;
}

function poolReply({ kind, value }: Incoming): Outgoing | undefined {
  switch (kind) {
    case "SetupConnection":
      return { kind: "SetupConnectionSuccess", value: { usedVersion: value.maxVersion, flags: 0 } };
    case "OpenStandardMiningChannel":
      return {
        kind: "OpenStandardMiningChannelSuccess",
        value: {
          requestId: value.requestId,
          channelId: 7,
          target: value.maxTarget,
          extranoncePrefix: Uint8Array.of(0, 7),
          groupChannelId: 0,
        },
      };
    case "SubmitSharesStandard":
      return {
        kind: "SubmitSharesSuccess",
        value: {
          channelId: value.channelId,
          lastSequenceNumber: value.sequenceNumber,
          newSubmitsAcceptedCount: 1,
          newSharesSum: 1n,
        },
      };
    default:
      return undefined;
  }
}

function minerReply({ kind, value }: Incoming): Outgoing | undefined {
  switch (kind) {
    case "SetupConnectionSuccess":
      return {
        kind: "OpenStandardMiningChannel",
        value: { requestId: 1, userIdentity: "rig-1", nominalHashRate: 1e14, maxTarget: anyHash },
      };
    case "OpenStandardMiningChannelSuccess":
      return {
        kind: "SubmitSharesStandard",
        value: {
          channelId: value.channelId,
          sequenceNumber: 1,
          jobId: 1,
          nonce: 0x7c2bac1d,
          ntime: 0x495fab29,
          version: 0x20000000,
        },
      };
    default:
      return undefined;
  }
}

function greeting(endpointPort: number): Outgoing {
  return {
    kind: "SetupConnection",
    value: {
      protocol: 0,
      minVersion: 2,
      maxVersion: 2,
      flags: 1,
      endpointHost: HOST,
      endpointPort,
      vendor: "bytefit",
      hardwareVersion: "demo",
      firmware: "1.0",
      deviceId: "rig-1",
    },
  };
}

/** A miner connects to a pool, opens a channel and submits a share. Returns a line for each frame. */
export async function mine(): Promise<string[]> {
  const log: string[] = [];

  async function talk(
    socket: Socket,
    route: string,
    reply: typeof poolReply,
    first?: Outgoing,
  ): Promise<void> {
    const say = (message: Outgoing): void => {
      log.push(`${route}  ${message.kind.padEnd(33)} ${send(socket, message)} bytes`);
    };
    if (first) say(first);
    for await (const { message } of decodeStream(Frame, socket, { maxMessageSize: capacity })) {
      const answer = reply(message);
      if (answer) say(answer);
      else socket.end();
    }
  }

  const server = createServer().listen(0, HOST);
  try {
    await once(server, "listening");
    const { port } = server.address() as AddressInfo;
    await Promise.all([
      once(server, "connection").then(([socket]) => talk(socket, "pool → miner", poolReply)),
      talk(connect(port, HOST), "miner → pool", minerReply, greeting(port)),
    ]);
    return log;
  } finally {
    server.close();
  }
}
