import {
  B0_16M,
  B0_64K,
  B0_255,
  BOOL,
  SEQ0_64K,
  SEQ0_255,
  STR0_255,
  U16,
  U32,
  U64,
  U256,
} from "./data-types.ts";
import { sv2 } from "./profile.ts";

/** How much room templates must leave for the client's coinbase outputs. */
export const CoinbaseOutputConstraints = /* @__PURE__ */ sv2.struct({
  coinbaseOutputMaxAdditionalSize: U32,
  coinbaseOutputMaxAdditionalSigops: U16,
});

/** A block template, for the present chain tip or a future one. */
export const NewTemplate = /* @__PURE__ */ sv2.struct({
  templateId: U64,
  futureTemplate: BOOL,
  version: U32,
  coinbaseTxVersion: U32,
  coinbasePrefix: B0_255,
  coinbaseTxInputSequence: U32,
  coinbaseTxValueRemaining: U64,
  coinbaseTxOutputsCount: U32,
  coinbaseTxOutputs: B0_64K,
  coinbaseTxLocktime: U32,
  merklePath: SEQ0_255(U256),
});

/** Template Distribution's `SetNewPrevHash`: a new chain tip, and the template to use on it. */
export const SetNewPrevHashTemplate = /* @__PURE__ */ sv2.struct({
  templateId: U64,
  prevHash: U256,
  headerTimestamp: U32,
  nBits: U32,
  target: U256,
});

/** Asks for a template's transactions. */
export const RequestTransactionData = /* @__PURE__ */ sv2.struct({
  templateId: U64,
});

/** A template's transactions, without the coinbase. */
export const RequestTransactionDataSuccess = /* @__PURE__ */ sv2.struct({
  templateId: U64,
  excessData: B0_64K,
  transactionList: SEQ0_64K(B0_16M),
});

/** The template's transactions are not available. */
export const RequestTransactionDataError = /* @__PURE__ */ sv2.struct({
  templateId: U64,
  errorCode: STR0_255,
});

/** A block found for a template. */
export const SubmitSolution = /* @__PURE__ */ sv2.struct({
  templateId: U64,
  version: U32,
  headerTimestamp: U32,
  headerNonce: U32,
  coinbaseTx: B0_64K,
});
