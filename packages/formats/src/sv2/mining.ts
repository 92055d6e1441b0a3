import {
  B0_32,
  B0_64K,
  B0_255,
  BOOL,
  F32,
  OPTION,
  SEQ0_64K,
  SEQ0_255,
  STR0_255,
  U16,
  U32,
  U64,
  U256,
} from "./data-types.ts";
import { sv2 } from "./profile.ts";

/** Asks for a channel that mines on block headers alone. */
export const OpenStandardMiningChannel = /* @__PURE__ */ sv2.struct({
  requestId: U32,
  userIdentity: STR0_255,
  nominalHashRate: F32,
  maxTarget: U256,
});

/** Opens a standard channel, with its first target. */
export const OpenStandardMiningChannelSuccess = /* @__PURE__ */ sv2.struct({
  requestId: U32,
  channelId: U32,
  target: U256,
  extranoncePrefix: B0_32,
  groupChannelId: U32,
});

/** Refuses a standard or an extended channel. */
export const OpenMiningChannelError = /* @__PURE__ */ sv2.struct({
  requestId: U32,
  errorCode: STR0_255,
});

/** Asks for a channel on which the client rolls part of the extranonce. */
export const OpenExtendedMiningChannel = /* @__PURE__ */ sv2.struct({
  requestId: U32,
  userIdentity: STR0_255,
  nominalHashRate: F32,
  maxTarget: U256,
  minExtranonceSize: U16,
});

/** Opens an extended channel, with its first target. */
export const OpenExtendedMiningChannelSuccess = /* @__PURE__ */ sv2.struct({
  requestId: U32,
  channelId: U32,
  target: U256,
  extranonceSize: U16,
  extranoncePrefix: B0_32,
  groupChannelId: U32,
});

/** Work for a standard channel. Without `minNtime` it waits for a `SetNewPrevHash`. */
export const NewMiningJob = /* @__PURE__ */ sv2.struct({
  channelId: U32,
  jobId: U32,
  minNtime: OPTION(U32),
  version: U32,
  merkleRoot: U256,
});

/** Reports a change in the client's hash rate or greatest target. */
export const UpdateChannel = /* @__PURE__ */ sv2.struct({
  channelId: U32,
  nominalHashRate: F32,
  maximumTarget: U256,
});

/** Refuses an `UpdateChannel`. */
export const UpdateChannelError = /* @__PURE__ */ sv2.struct({
  channelId: U32,
  errorCode: STR0_255,
});

/** Ends a channel, from either side. */
export const CloseChannel = /* @__PURE__ */ sv2.struct({
  channelId: U32,
  reasonCode: STR0_255,
});

/** Changes the extranonce prefix of the jobs that follow. */
export const SetExtranoncePrefix = /* @__PURE__ */ sv2.struct({
  channelId: U32,
  extranoncePrefix: B0_32,
});

/** A share found on a standard channel. */
export const SubmitSharesStandard = /* @__PURE__ */ sv2.struct({
  channelId: U32,
  sequenceNumber: U32,
  jobId: U32,
  nonce: U32,
  ntime: U32,
  version: U32,
});

/** A share found on an extended channel. */
export const SubmitSharesExtended = /* @__PURE__ */ sv2.struct({
  channelId: U32,
  sequenceNumber: U32,
  jobId: U32,
  nonce: U32,
  ntime: U32,
  version: U32,
  extranonce: B0_32,
});

/** Accepts a batch of shares. */
export const SubmitSharesSuccess = /* @__PURE__ */ sv2.struct({
  channelId: U32,
  lastSequenceNumber: U32,
  newSubmitsAcceptedCount: U32,
  newSharesSum: U64,
});

/** Rejects one share. */
export const SubmitSharesError = /* @__PURE__ */ sv2.struct({
  channelId: U32,
  sequenceNumber: U32,
  errorCode: STR0_255,
});

/** Work for an extended or a group channel, with the coinbase around the extranonce. */
export const NewExtendedMiningJob = /* @__PURE__ */ sv2.struct({
  channelId: U32,
  jobId: U32,
  minNtime: OPTION(U32),
  version: U32,
  versionRollingAllowed: BOOL,
  merklePath: SEQ0_255(U256),
  coinbaseTxPrefix: B0_64K,
  coinbaseTxSuffix: B0_64K,
});

/** Moves a channel to a new chain tip, and names the job to mine on it. */
export const SetNewPrevHash = /* @__PURE__ */ sv2.struct({
  channelId: U32,
  jobId: U32,
  prevHash: U256,
  minNtime: U32,
  nbits: U32,
});

/** Changes the greatest hash that counts as a share. */
export const SetTarget = /* @__PURE__ */ sv2.struct({
  channelId: U32,
  maximumTarget: U256,
});

/** Asks to mine a job that the client built itself. */
export const SetCustomMiningJob = /* @__PURE__ */ sv2.struct({
  channelId: U32,
  requestId: U32,
  miningJobToken: B0_255,
  version: U32,
  prevHash: U256,
  minNtime: U32,
  nbits: U32,
  coinbaseTxVersion: U32,
  coinbasePrefix: B0_255,
  coinbaseTxInputNSequence: U32,
  coinbaseTxOutputs: B0_64K,
  coinbaseTxLocktime: U32,
  merklePath: SEQ0_255(U256),
});

/** Accepts a custom job, and gives it an id. */
export const SetCustomMiningJobSuccess = /* @__PURE__ */ sv2.struct({
  channelId: U32,
  requestId: U32,
  jobId: U32,
});

/** Refuses a custom job. */
export const SetCustomMiningJobError = /* @__PURE__ */ sv2.struct({
  channelId: U32,
  requestId: U32,
  errorCode: STR0_255,
});

/** Puts channels into a group, which one message can then address. */
export const SetGroupChannel = /* @__PURE__ */ sv2.struct({
  groupChannelId: U32,
  channelIds: SEQ0_64K(U32),
});
