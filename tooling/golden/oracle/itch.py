"""Nasdaq TotalView-ITCH 5.0, and the transports that carry it."""

from samples import *

price4, price8 = u32, u64
header = dict(stockLocate=u16, trackingNumber=u16, timestamp=u48)


def message(letter, **fields):
    return record(messageType=text(letter), **header, **fields)


delete = case("OrderDelete", b"D", record(**header, orderReferenceNumber=u64))
mold = record(session=alpha(10), sequenceNumber=u64, messageCount=integer(2, 2))
session = fixed("DAY1", b"DAY1".rjust(10))
sequence = fixed({"$bigint": "42"}, b"42".rjust(20))

ORDERS = [None]
CODECS = {
    **{f"alpha{size}": alpha(size) for size in (1, 2, 4, 8)},
    "price4": price4,
    "price8": price8,
    "SystemEvent": message("S", eventCode=alpha(1)),
    "StockDirectory": message("R", stock=alpha(8), marketCategory=alpha(1),
        financialStatusIndicator=alpha(1), roundLotSize=u32, roundLotsOnly=alpha(1),
        issueClassification=alpha(1), issueSubType=alpha(2), authenticity=alpha(1),
        shortSaleThresholdIndicator=alpha(1), ipoFlag=alpha(1), luldReferencePriceTier=alpha(1),
        etpFlag=alpha(1), etpLeverageFactor=u32, inverseIndicator=alpha(1)),
    "StockTradingAction": message("H", stock=alpha(8), tradingState=alpha(1), reserved=alpha(1),
        reason=alpha(4)),
    "RegShoRestriction": message("Y", stock=alpha(8), regShoAction=alpha(1)),
    "MarketParticipantPosition": message("L", mpid=alpha(4), stock=alpha(8),
        primaryMarketMaker=alpha(1), marketMakerMode=alpha(1), marketParticipantState=alpha(1)),
    "MwcbDeclineLevel": message("V", level1=price8, level2=price8, level3=price8),
    "MwcbStatus": message("W", breachedLevel=alpha(1)),
    "IpoQuotingPeriodUpdate": message("K", stock=alpha(8), ipoQuotationReleaseTime=u32,
        ipoQuotationReleaseQualifier=alpha(1), ipoPrice=price4),
    "LuldAuctionCollar": message("J", stock=alpha(8), auctionCollarReferencePrice=price4,
        upperAuctionCollarPrice=price4, lowerAuctionCollarPrice=price4,
        auctionCollarExtension=u32),
    "OperationalHalt": message("h", stock=alpha(8), marketCode=alpha(1),
        operationalHaltAction=alpha(1)),
    "AddOrder": message("A", orderReferenceNumber=u64, buySellIndicator=alpha(1), shares=u32,
        stock=alpha(8), price=price4),
    "AddOrderWithMpid": message("F", orderReferenceNumber=u64, buySellIndicator=alpha(1),
        shares=u32, stock=alpha(8), price=price4, attribution=alpha(4)),
    "OrderExecuted": message("E", orderReferenceNumber=u64, executedShares=u32, matchNumber=u64),
    "OrderExecutedWithPrice": message("C", orderReferenceNumber=u64, executedShares=u32,
        matchNumber=u64, printable=alpha(1), executionPrice=price4),
    "OrderCancel": message("X", orderReferenceNumber=u64, cancelledShares=u32),
    "OrderDelete": message("D", orderReferenceNumber=u64),
    "OrderReplace": message("U", originalOrderReferenceNumber=u64, newOrderReferenceNumber=u64,
        shares=u32, price=price4),
    "Trade": message("P", orderReferenceNumber=u64, buySellIndicator=alpha(1), shares=u32,
        stock=alpha(8), price=price4, matchNumber=u64),
    "CrossTrade": message("Q", shares=u64, stock=alpha(8), crossPrice=price4, matchNumber=u64,
        crossType=alpha(1)),
    "BrokenTrade": message("B", matchNumber=u64),
    "NetOrderImbalanceIndicator": message("I", pairedShares=u64, imbalanceShares=u64,
        imbalanceDirection=alpha(1), stock=alpha(8), farPrice=price4, nearPrice=price4,
        currentReferencePrice=price4, crossType=alpha(1), priceVariationIndicator=alpha(1)),
    "RetailPriceImprovementIndicator": message("N", stock=alpha(8), interestFlag=alpha(1)),
    "DirectListingWithCapitalRaise": message("O", stock=alpha(8), openEligibilityStatus=alpha(1),
        minimumAllowablePrice=price4, maximumAllowablePrice=price4, nearExecutionPrice=price4,
        nearExecutionTime=u64, lowerPriceRangeCollar=price4, upperPriceRangeCollar=price4),
    "Message": delete,
    "FileRecord": prefixed(2, delete),
    "MoldUdp64Header": mold,
    "MoldUdp64": record(_header=mold, messages=items(prefixed(2, delete))),
    "LoginRequest": record(username=alpha(6), password=alpha(10), requestedSession=session,
        requestedSequenceNumber=sequence),
    "LoginAccepted": record(session=session, sequenceNumber=sequence),
    "LoginRejected": record(rejectReasonCode=text("A")),
    "SoupBinTcp": prefixed(2, case("SequencedData", b"S", delete)),
}
