import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { type Codec, CodecError, type Infer, type Input, sized, union } from "@bytefit/core";
import { messages, sv2, U8, U16, U24 } from "@bytefit/formats/sv2";
import { StackWriter } from "@bytefit/stack-writer";

function payload<C extends Codec>({ msgType, codec }: { msgType: number; codec: C }) {
  return [msgType, sized(U24, codec)] as const;
}

/** A frame of any of the six messages that this exchange uses. */
const Frame = sv2.struct({
  extensionType: U16,
  message: union(U8, {
    SetupConnection: payload(messages.SetupConnection),
    SetupConnectionSuccess: payload(messages.SetupConnectionSuccess),
    OpenStandardMiningChannel: payload(messages.OpenStandardMiningChannel),
    OpenStandardMiningChannelSuccess: payload(messages.OpenStandardMiningChannelSuccess),
    SubmitSharesStandard: payload(messages.SubmitSharesStandard),
    SubmitSharesSuccess: payload(messages.SubmitSharesSuccess),
  }),
});

type Incoming = Infer<typeof Frame>["message"];
type Outgoing = Input<typeof Frame>["message"];

const CHANNEL_MSG = 0x8000;
const HOST = "127.0.0.1";
const anyHash = new Uint8Array(32).fill(0xff);

const writer = StackWriter.for(Frame);

/** The size of the longest frame. If a message grew, this line would stop compiling. */
export const capacity: 1297 = writer.capacity;

/** Sends one frame, and returns its length. */
function send(socket: Socket, message: Outgoing): number {
  const extensionType = messages[message.kind].channelMsg ? CHANNEL_MSG : 0;
  // A copy, because the socket may hold on to the bytes after the writer is used again.
  socket.write(writer.reset().write(Frame, { extensionType, message }).toBytes());
  return writer.length;
}

/** TCP may split or join frames; `truncated` means that the rest has yet to come. */
async function* receive(socket: Socket): AsyncGenerator<Incoming, void> {
  let pending = Buffer.alloc(0);
  for await (const chunk of socket) {
    pending = Buffer.concat([pending, chunk]);
    try {
      while (pending.length > 0) {
        const { value, end } = Frame.decodeAt(pending);
        pending = pending.subarray(end);
        yield value.message;
      }
    } catch (error) {
      if (!(error instanceof CodecError && error.code === "truncated")) throw error;
    }
  }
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
    for await (const message of receive(socket)) {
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
