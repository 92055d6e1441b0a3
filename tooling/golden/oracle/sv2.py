"""Stratum V2: the data types, the messages and the frame."""

from samples import *

BOOL, U8, U16, U24, U32, U64, F32, U256 = true, u8, u16, u24, u32, u64, real("f"), raw(32)
B0_32, B0_255, B0_64K, B0_16M = (prefixed(size, raw(3)) for size in (1, 1, 2, 3))
STR0_255 = prefixed(1, lambda name, order: text(letters(name, 3))(name, order))


def OPTION(item):
    def make(name, order):
        value, wire = item(name, order)
        return Sample(value, b"\1" + wire)

    return make


def SEQ0_255(item):
    return items(item, prefix=1)


def SEQ0_64K(item):
    return items(item, prefix=2)


header = record(extensionType=integer(2, 0x8000), msgType=integer(1, 3), msgLength=integer(3, 4))
changed = case("ChannelEndpointChanged", b"", record(channelId=U32))

ORDERS = [None]
MESSAGES = {
    "SetupConnection": record(protocol=U8, minVersion=U16, maxVersion=U16, flags=U32,
        endpointHost=STR0_255, endpointPort=U16, vendor=STR0_255, hardwareVersion=STR0_255,
        firmware=STR0_255, deviceId=STR0_255),
    "SetupConnectionSuccess": record(usedVersion=U16, flags=U32),
    "SetupConnectionError": record(flags=U32, errorCode=STR0_255),
    "ChannelEndpointChanged": record(channelId=U32),
    "Reconnect": record(newHost=STR0_255, newPort=U16),
    "OpenStandardMiningChannel": record(requestId=U32, userIdentity=STR0_255, nominalHashRate=F32,
        maxTarget=U256),
    "OpenStandardMiningChannelSuccess": record(requestId=U32, channelId=U32, target=U256,
        extranoncePrefix=B0_32, groupChannelId=U32),
    "OpenMiningChannelError": record(requestId=U32, errorCode=STR0_255),
    "OpenExtendedMiningChannel": record(requestId=U32, userIdentity=STR0_255, nominalHashRate=F32,
        maxTarget=U256, minExtranonceSize=U16),
    "OpenExtendedMiningChannelSuccess": record(requestId=U32, channelId=U32, target=U256,
        extranonceSize=U16, extranoncePrefix=B0_32, groupChannelId=U32),
    "NewMiningJob": record(channelId=U32, jobId=U32, minNtime=OPTION(U32), version=U32,
        merkleRoot=U256),
    "UpdateChannel": record(channelId=U32, nominalHashRate=F32, maximumTarget=U256),
    "UpdateChannelError": record(channelId=U32, errorCode=STR0_255),
    "CloseChannel": record(channelId=U32, reasonCode=STR0_255),
    "SetExtranoncePrefix": record(channelId=U32, extranoncePrefix=B0_32),
    "SubmitSharesStandard": record(channelId=U32, sequenceNumber=U32, jobId=U32, nonce=U32,
        ntime=U32, version=U32),
    "SubmitSharesExtended": record(channelId=U32, sequenceNumber=U32, jobId=U32, nonce=U32,
        ntime=U32, version=U32, extranonce=B0_32),
    "SubmitSharesSuccess": record(channelId=U32, lastSequenceNumber=U32,
        newSubmitsAcceptedCount=U32, newSharesSum=U64),
    "SubmitSharesError": record(channelId=U32, sequenceNumber=U32, errorCode=STR0_255),
    "NewExtendedMiningJob": record(channelId=U32, jobId=U32, minNtime=OPTION(U32), version=U32,
        versionRollingAllowed=BOOL, merklePath=SEQ0_255(U256), coinbaseTxPrefix=B0_64K,
        coinbaseTxSuffix=B0_64K),
    "SetNewPrevHash": record(channelId=U32, jobId=U32, prevHash=U256, minNtime=U32, nbits=U32),
    "SetTarget": record(channelId=U32, maximumTarget=U256),
    "SetCustomMiningJob": record(channelId=U32, requestId=U32, miningJobToken=B0_255, version=U32,
        prevHash=U256, minNtime=U32, nbits=U32, coinbaseTxVersion=U32, coinbasePrefix=B0_255,
        coinbaseTxInputNSequence=U32, coinbaseTxOutputs=B0_64K, coinbaseTxLocktime=U32,
        merklePath=SEQ0_255(U256)),
    "SetCustomMiningJobSuccess": record(channelId=U32, requestId=U32, jobId=U32),
    "SetCustomMiningJobError": record(channelId=U32, requestId=U32, errorCode=STR0_255),
    "SetGroupChannel": record(groupChannelId=U32, channelIds=SEQ0_64K(U32)),
    "AllocateMiningJobToken": record(userIdentifier=STR0_255, requestId=U32),
    "AllocateMiningJobTokenSuccess": record(requestId=U32, miningJobToken=B0_255,
        coinbaseTxOutputs=B0_64K),
    "ProvideMissingTransactions": record(requestId=U32, unknownTxPositionList=SEQ0_64K(U16)),
    "ProvideMissingTransactionsSuccess": record(requestId=U32, transactionList=SEQ0_64K(B0_16M)),
    "DeclareMiningJob": record(requestId=U32, miningJobToken=B0_255, version=U32,
        coinbaseTxPrefix=B0_64K, coinbaseTxSuffix=B0_64K, wtxidList=SEQ0_64K(U256),
        excessData=B0_64K),
    "DeclareMiningJobSuccess": record(requestId=U32, newMiningJobToken=B0_255),
    "DeclareMiningJobError": record(requestId=U32, errorCode=STR0_255, errorDetails=B0_64K),
    "PushSolution": record(extranonce=B0_32, prevHash=U256, nonce=U32, ntime=U32, nbits=U32,
        version=U32),
    "CoinbaseOutputConstraints": record(coinbaseOutputMaxAdditionalSize=U32,
        coinbaseOutputMaxAdditionalSigops=U16),
    "NewTemplate": record(templateId=U64, futureTemplate=BOOL, version=U32, coinbaseTxVersion=U32,
        coinbasePrefix=B0_255, coinbaseTxInputSequence=U32, coinbaseTxValueRemaining=U64,
        coinbaseTxOutputsCount=U32, coinbaseTxOutputs=B0_64K, coinbaseTxLocktime=U32,
        merklePath=SEQ0_255(U256)),
    "SetNewPrevHashTemplate": record(templateId=U64, prevHash=U256, headerTimestamp=U32,
        nBits=U32, target=U256),
    "RequestTransactionData": record(templateId=U64),
    "RequestTransactionDataSuccess": record(templateId=U64, excessData=B0_64K,
        transactionList=SEQ0_64K(B0_16M)),
    "RequestTransactionDataError": record(templateId=U64, errorCode=STR0_255),
    "SubmitSolution": record(templateId=U64, version=U32, headerTimestamp=U32, headerNonce=U32,
        coinbaseTx=B0_64K),
    "RequestExtensions": record(requestId=U16, requestedExtensions=SEQ0_64K(U16)),
    "RequestExtensionsSuccess": record(requestId=U16, supportedExtensions=SEQ0_64K(U16)),
    "RequestExtensionsError": record(requestId=U16, unsupportedExtensions=SEQ0_64K(U16),
        requiredExtensions=SEQ0_64K(U16)),
}
PARTS = dict(
    BOOL=BOOL, U8=U8, U16=U16, U24=U24, U32=U32, U64=U64, F32=F32, U256=U256, STR0_255=STR0_255,
    B0_32=B0_32, B0_255=B0_255, B0_64K=B0_64K, B0_16M=B0_16M,
    BYTES=raw(3), MAC=raw(16), PUBKEY=raw(32), SIGNATURE=raw(64),
    Tlv=record(extensionType=U16, fieldType=U8, value=B0_64K),
    FrameHeader=header,
    RawFrame=record(_header=header, payload=raw(4)),
    Frame=record(_header=header, message=changed, tlvs=listed()),
)
CODECS = {name: pinned(codec, "little") for name, codec in (MESSAGES | PARTS).items()}
