import type { Codec } from "@bytefit/core";
import {
  ChannelEndpointChanged,
  Reconnect,
  SetupConnection,
  SetupConnectionError,
  SetupConnectionSuccess,
} from "./common.ts";
import {
  AllocateMiningJobToken,
  AllocateMiningJobTokenSuccess,
  DeclareMiningJob,
  DeclareMiningJobError,
  DeclareMiningJobSuccess,
  ProvideMissingTransactions,
  ProvideMissingTransactionsSuccess,
  PushSolution,
} from "./job-declaration.ts";
import {
  CloseChannel,
  NewExtendedMiningJob,
  NewMiningJob,
  OpenExtendedMiningChannel,
  OpenExtendedMiningChannelSuccess,
  OpenMiningChannelError,
  OpenStandardMiningChannel,
  OpenStandardMiningChannelSuccess,
  SetCustomMiningJob,
  SetCustomMiningJobError,
  SetCustomMiningJobSuccess,
  SetExtranoncePrefix,
  SetGroupChannel,
  SetNewPrevHash,
  SetTarget,
  SubmitSharesError,
  SubmitSharesExtended,
  SubmitSharesStandard,
  SubmitSharesSuccess,
  UpdateChannel,
  UpdateChannelError,
} from "./mining.ts";
import {
  CoinbaseOutputConstraints,
  NewTemplate,
  RequestTransactionData,
  RequestTransactionDataError,
  RequestTransactionDataSuccess,
  SetNewPrevHashTemplate,
  SubmitSolution,
} from "./template-distribution.ts";

/** What a frame's header says about a message, and the codec of its payload. */
export interface MessageInfo {
  /** The extension that defines the message. The default is 0, the core protocol. */
  readonly extensionId?: number;
  readonly msgType: number;
  /** Bit 15 of the frame's `extensionType`: the payload starts with a channel id. */
  readonly channelMsg: boolean;
  readonly codec: Codec;
}

/** The name of a core message's codec. */
export type MessageName = keyof typeof messages;

/** Every core message (extension 0), by the name of its codec. */
export const messages = {
  SetupConnection: { msgType: 0x00, channelMsg: false, codec: SetupConnection },
  SetupConnectionSuccess: { msgType: 0x01, channelMsg: false, codec: SetupConnectionSuccess },
  SetupConnectionError: { msgType: 0x02, channelMsg: false, codec: SetupConnectionError },
  ChannelEndpointChanged: { msgType: 0x03, channelMsg: true, codec: ChannelEndpointChanged },
  Reconnect: { msgType: 0x04, channelMsg: false, codec: Reconnect },
  OpenStandardMiningChannel: { msgType: 0x10, channelMsg: false, codec: OpenStandardMiningChannel },
  OpenStandardMiningChannelSuccess: {
    msgType: 0x11,
    channelMsg: false,
    codec: OpenStandardMiningChannelSuccess,
  },
  OpenMiningChannelError: { msgType: 0x12, channelMsg: false, codec: OpenMiningChannelError },
  OpenExtendedMiningChannel: { msgType: 0x13, channelMsg: false, codec: OpenExtendedMiningChannel },
  OpenExtendedMiningChannelSuccess: {
    msgType: 0x14,
    channelMsg: false,
    codec: OpenExtendedMiningChannelSuccess,
  },
  NewMiningJob: { msgType: 0x15, channelMsg: true, codec: NewMiningJob },
  UpdateChannel: { msgType: 0x16, channelMsg: true, codec: UpdateChannel },
  UpdateChannelError: { msgType: 0x17, channelMsg: true, codec: UpdateChannelError },
  CloseChannel: { msgType: 0x18, channelMsg: true, codec: CloseChannel },
  SetExtranoncePrefix: { msgType: 0x19, channelMsg: true, codec: SetExtranoncePrefix },
  SubmitSharesStandard: { msgType: 0x1a, channelMsg: true, codec: SubmitSharesStandard },
  SubmitSharesExtended: { msgType: 0x1b, channelMsg: true, codec: SubmitSharesExtended },
  SubmitSharesSuccess: { msgType: 0x1c, channelMsg: true, codec: SubmitSharesSuccess },
  SubmitSharesError: { msgType: 0x1d, channelMsg: true, codec: SubmitSharesError },
  NewExtendedMiningJob: { msgType: 0x1f, channelMsg: true, codec: NewExtendedMiningJob },
  SetNewPrevHash: { msgType: 0x20, channelMsg: true, codec: SetNewPrevHash },
  SetTarget: { msgType: 0x21, channelMsg: true, codec: SetTarget },
  SetCustomMiningJob: { msgType: 0x22, channelMsg: true, codec: SetCustomMiningJob },
  SetCustomMiningJobSuccess: { msgType: 0x23, channelMsg: true, codec: SetCustomMiningJobSuccess },
  SetCustomMiningJobError: { msgType: 0x24, channelMsg: true, codec: SetCustomMiningJobError },
  SetGroupChannel: { msgType: 0x25, channelMsg: false, codec: SetGroupChannel },
  AllocateMiningJobToken: { msgType: 0x50, channelMsg: false, codec: AllocateMiningJobToken },
  AllocateMiningJobTokenSuccess: {
    msgType: 0x51,
    channelMsg: false,
    codec: AllocateMiningJobTokenSuccess,
  },
  ProvideMissingTransactions: {
    msgType: 0x55,
    channelMsg: false,
    codec: ProvideMissingTransactions,
  },
  ProvideMissingTransactionsSuccess: {
    msgType: 0x56,
    channelMsg: false,
    codec: ProvideMissingTransactionsSuccess,
  },
  DeclareMiningJob: { msgType: 0x57, channelMsg: false, codec: DeclareMiningJob },
  DeclareMiningJobSuccess: { msgType: 0x58, channelMsg: false, codec: DeclareMiningJobSuccess },
  DeclareMiningJobError: { msgType: 0x59, channelMsg: false, codec: DeclareMiningJobError },
  PushSolution: { msgType: 0x60, channelMsg: false, codec: PushSolution },
  CoinbaseOutputConstraints: { msgType: 0x70, channelMsg: false, codec: CoinbaseOutputConstraints },
  NewTemplate: { msgType: 0x71, channelMsg: false, codec: NewTemplate },
  SetNewPrevHashTemplate: { msgType: 0x72, channelMsg: false, codec: SetNewPrevHashTemplate },
  RequestTransactionData: { msgType: 0x73, channelMsg: false, codec: RequestTransactionData },
  RequestTransactionDataSuccess: {
    msgType: 0x74,
    channelMsg: false,
    codec: RequestTransactionDataSuccess,
  },
  RequestTransactionDataError: {
    msgType: 0x75,
    channelMsg: false,
    codec: RequestTransactionDataError,
  },
  SubmitSolution: { msgType: 0x76, channelMsg: false, codec: SubmitSolution },
} as const satisfies Record<string, MessageInfo>;
