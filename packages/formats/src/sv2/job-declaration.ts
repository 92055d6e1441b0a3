import { B0_16M, B0_32, B0_64K, B0_255, SEQ0_64K, STR0_255, U16, U32, U256 } from "./data-types.ts";
import { sv2 } from "./profile.ts";

/** Asks for a token with which to declare a job. */
export const AllocateMiningJobToken = /* @__PURE__ */ sv2.struct({
  userIdentifier: STR0_255,
  requestId: U32,
});

/** Gives a token, and the outputs that the coinbase must pay. */
export const AllocateMiningJobTokenSuccess = /* @__PURE__ */ sv2.struct({
  requestId: U32,
  miningJobToken: B0_255,
  coinbaseTxOutputs: B0_64K,
});

/** Asks for the declared transactions that the server lacks, by position. */
export const ProvideMissingTransactions = /* @__PURE__ */ sv2.struct({
  requestId: U32,
  unknownTxPositionList: SEQ0_64K(U16),
});

/** The transactions that were asked for. */
export const ProvideMissingTransactionsSuccess = /* @__PURE__ */ sv2.struct({
  requestId: U32,
  transactionList: SEQ0_64K(B0_16M),
});

/** Proposes a job and the transactions in it. */
export const DeclareMiningJob = /* @__PURE__ */ sv2.struct({
  requestId: U32,
  miningJobToken: B0_255,
  version: U32,
  coinbaseTxPrefix: B0_64K,
  coinbaseTxSuffix: B0_64K,
  wtxidList: SEQ0_64K(U256),
  excessData: B0_64K,
});

/** Accepts a declared job. */
export const DeclareMiningJobSuccess = /* @__PURE__ */ sv2.struct({
  requestId: U32,
  newMiningJobToken: B0_255,
});

/** Refuses a declared job. */
export const DeclareMiningJobError = /* @__PURE__ */ sv2.struct({
  requestId: U32,
  errorCode: STR0_255,
  errorDetails: B0_64K,
});

/** A block found for the declared job. */
export const PushSolution = /* @__PURE__ */ sv2.struct({
  extranonce: B0_32,
  prevHash: U256,
  nonce: U32,
  ntime: U32,
  nbits: U32,
  version: U32,
});
